//SOURCES PyDataModels.java PyFunctions.java PyInference.java PythonAnalyzer.java

/** Finds the routes, functions and commands of Python code. */
package topo.code.python;
