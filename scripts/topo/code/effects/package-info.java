//SOURCES DottedName.java EffectFinder.java FunctionIndex.java MethodBranches.java RuleTable.java Sql.java

/**
 * Finds what code does beyond computing its result, in the same way for every language: by the names that it calls,
 * followed through the project's own functions.
 */
package topo.code.effects;
