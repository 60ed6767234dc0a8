//SOURCES Action.java ActionNames.java ArgumentText.java Compiler.java ErrorMessages.java Examples.java InputSchema.java
//SOURCES References.java ResponseFields.java Tool.java Toolset.java

/** Compiles a design and its API into tool definitions and bindings. */
package topo.tools;
