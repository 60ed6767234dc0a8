//SOURCES Bindings.java Formals.java Plumber.java RAnalyzer.java RCall.java RFunctions.java
//SOURCES ../model/package-info.java

/** Finds the routes, functions and commands of R code. */
package topo.source.code.r;
