//SOURCES Arguments.java Attributes.java Builtins.java Call.java Calls.java Decorator.java Expressions.java
//SOURCES Folders.java Func.java Klass.java ModuleIndex.java Modules.java Operators.java Program.java Reflection.java
//SOURCES Scope.java Statements.java Strings.java Value.java Wiring.java
//SOURCES ../../model/package-info.java

/**
 * Works out what the names in Python code stand for, by following its syntax trees; nothing is run. Constants,
 * imports, settings, loops and the project's own helpers are resolved here, once. What reaches a library is kept as a
 * {@link topo.source.code.python.eval.Call}, which the reader of that library asks for.
 */
package topo.source.code.python.eval;
