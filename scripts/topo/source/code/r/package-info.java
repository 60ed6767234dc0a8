//SOURCES RAnalyzer.java
//SOURCES ../model/package-info.java

/** Finds the routes, functions and commands of R code. */
package topo.source.code.r;
