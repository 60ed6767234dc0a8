//SOURCES Argument.java Calls.java Chi.java Cobra.java Echo.java Frame.java Framework.java Frameworks.java
//SOURCES Functions.java Gin.java GoAnalyzer.java Gorilla.java HandlerReader.java Handlers.java Interpreter.java
//SOURCES Library.java NetHttp.java Origins.java Packages.java Program.java RouterCall.java Scopes.java Slots.java
//SOURCES Statements.java Syntax.java Type.java TypeSchemas.java Types.java Value.java
//SOURCES ../model/package-info.java

/** Finds the routes, functions and commands of Go code. */
package topo.source.code.go;
