//SOURCES Expander.java Fragments.java Rule.java Token.java
//SOURCES ../../model/package-info.java

/** Writes out the project's {@code macro_rules!} macros that make routes, so that these read as plain code. */
package topo.source.code.rust.macros;
