//SOURCES Bindings.java Body.java Bounded.java Budget.java Calls.java Classes.java Defaults.java Exports.java
//SOURCES Expressions.java Flow.java Folders.java Globals.java Library.java Lists.java Modules.java Operators.java
//SOURCES Packages.java Specifiers.java Statements.java Strings.java Table.java Uncalled.java Utilities.java
//SOURCES ../value/package-info.java

/**
 * Follows values through a project without running it: constants, imports, calls, classes and loops over literal
 * tables. What comes from packages stays symbolic, and a {@link topo.source.code.javascript.flow.Library} gives it
 * meaning. No file, process or network is touched on the scanned code's behalf.
 */
package topo.source.code.javascript.flow;
