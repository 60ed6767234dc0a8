//SOURCES JavaAnalyzer.java
//SOURCES ../model/package-info.java

/** Finds the routes, functions and commands of Java code. */
package topo.source.code.java;
