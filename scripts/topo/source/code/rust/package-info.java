//SOURCES RustAnalyzer.java
//SOURCES ../model/package-info.java

/** Finds the routes, functions and commands of Rust code. */
package topo.source.code.rust;
