//SOURCES Declarations.java DottedName.java EffectFinder.java RuleTable.java Sql.java
//SOURCES ../model/package-info.java

/**
 * Finds what code does beyond computing its result, in the same way for every language: by the names that it calls,
 * followed through the project's own functions.
 */
package topo.source.code.effects;
