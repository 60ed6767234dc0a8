//SOURCES ArrayMethods.java Bindings.java BoundedRegex.java Budget.java Defaults.java Exports.java Globals.java
//SOURCES JsCalls.java JsClasses.java JsExpressions.java JsInterpreter.java JsMap.java JsModules.java JsOperators.java
//SOURCES JsStatements.java Library.java ModuleBody.java NodePaths.java PackageJson.java Specifiers.java
//SOURCES StringMethods.java Uncalled.java Undecided.java Utilities.java

/**
 * Follows values through a project without running it: constants, imports, calls, classes and loops over literal
 * tables. What comes from packages stays symbolic, and a {@link topo.code.javascript.flow.Library} gives it
 * meaning. No file, process or network is touched on the scanned code's behalf.
 */
package topo.code.javascript.flow;
