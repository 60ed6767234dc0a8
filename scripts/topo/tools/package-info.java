//SOURCES Action.java ActionNames.java ArgumentText.java BindingsFile.java Call.java Compiler.java ErrorMessages.java
//SOURCES Examples.java InputSchema.java ProseOnly.java Recipe.java RecipeCompiler.java RecipeStep.java References.java
//SOURCES ResponseFields.java Tool.java Toolset.java Trimming.java

/** Compiles a design and its API into tool definitions and bindings. */
package topo.tools;
