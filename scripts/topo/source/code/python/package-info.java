//SOURCES DataModels.java Functions.java Inference.java PythonAnalyzer.java PythonEffects.java
//SOURCES cli/package-info.java web/package-info.java

/** Finds the routes, functions and commands of Python code. */
package topo.source.code.python;
