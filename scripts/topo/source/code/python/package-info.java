//SOURCES PythonAnalyzer.java
//SOURCES ../model/package-info.java

/** Finds the routes, functions and commands of Python code. */
package topo.source.code.python;
