//SOURCES GoAnalyzer.java
//SOURCES ../model/package-info.java

/** Finds the routes, functions and commands of Go code. */
package topo.source.code.go;
