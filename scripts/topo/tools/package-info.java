//SOURCES Action.java ActionNames.java ArgumentText.java Compiler.java ErrorMessages.java Examples.java
//SOURCES InputSchema.java References.java ResponseFields.java Surface.java Tool.java
//SOURCES request/package-info.java ../state/package-info.java ../survey/package-info.java

/** Compiles a design and its API into tool definitions and bindings. */
package topo.tools;
