//SOURCES Assignments.java Formals.java Plumber.java RAnalyzer.java RCall.java RFunctions.java

/** Finds the routes, functions and commands of R code. */
package topo.code.r;
