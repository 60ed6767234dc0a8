//SOURCES Annotations.java Classes.java Constants.java Functions.java Inputs.java JavaAnalyzer.java JaxRs.java
//SOURCES Method.java Picocli.java Program.java Property.java Replies.java Settings.java Spring.java
//SOURCES SpringFunctions.java SpringInputs.java SpringPrefixes.java Syntax.java Type.java TypeSchemas.java
//SOURCES ../model/package-info.java ../../../yaml/package-info.java

/** Finds the routes, functions and commands of Java code. */
package topo.source.code.java;
