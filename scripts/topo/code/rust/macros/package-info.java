//SOURCES Expander.java Fragments.java MacroRule.java Token.java

/** Writes out the project's {@code macro_rules!} macros that make routes, so that these read as plain code. */
package topo.code.rust.macros;
