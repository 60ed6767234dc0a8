//SOURCES Annotations.java ClassIndex.java Constants.java HandlerBuilder.java JavaAnalyzer.java JavaMethods.java
//SOURCES JavaProgram.java JavaSchemas.java JavaSyntax.java JavaType.java JaxRs.java Method.java Picocli.java
//SOURCES Property.java Replies.java Spring.java SpringFunctions.java SpringInputs.java SpringPrefixes.java
//SOURCES SpringSettings.java

/** Finds the routes, functions and commands of Java code. */
package topo.code.java;
