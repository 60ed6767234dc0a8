//SOURCES Attributes.java Decorator.java Factories.java ModuleIndex.java ModulePaths.java PyArguments.java
//SOURCES PyBuiltins.java PyCall.java PyCalls.java PyClass.java PyExpressions.java PyFunction.java PyModules.java
//SOURCES PyOperators.java PyProgram.java PyScope.java PyStatements.java PyStrings.java PyValue.java Reflection.java

/**
 * Works out what the names in Python code stand for, by following its syntax trees; nothing is run. Constants,
 * imports, settings, loops and the project's own helpers are resolved here, once. What reaches a library is kept as a
 * {@link topo.code.python.eval.PyCall}, which the reader of that library asks for.
 */
package topo.code.python.eval;
