//SOURCES Argument.java Calls.java Chi.java Cobra.java Comments.java Echo.java Frame.java Framework.java
//SOURCES Frameworks.java Functions.java Gin.java GoAnalyzer.java Gorilla.java HandlerReader.java Handlers.java
//SOURCES Interpreter.java Library.java NetHttp.java Origins.java Packages.java Program.java RouterCall.java
//SOURCES Scopes.java Slots.java Statements.java Strangers.java Syntax.java Type.java TypeSchemas.java Types.java
//SOURCES Value.java
//SOURCES ../model/package-info.java

/** Finds the routes, functions and commands of Go code. */
package topo.source.code.go;
