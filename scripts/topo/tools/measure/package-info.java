//DEPS com.knuddels:jtokkit:1.1.0
//SOURCES Comparison.java Tokens.java

/** Counts what a design costs, beside what one tool for each endpoint would. */
package topo.tools.measure;
