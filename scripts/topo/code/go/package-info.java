//SOURCES Chi.java Cobra.java Comments.java Echo.java ExternalRouters.java Gin.java GoAnalyzer.java GoArgument.java
//SOURCES GoCalls.java GoFrame.java GoFramework.java GoFrameworks.java GoFunctions.java GoHandlers.java
//SOURCES GoInterpreter.java GoPackages.java GoProgram.java GoRouterCall.java GoSchemas.java GoStatements.java
//SOURCES GoSyntax.java GoType.java GoValue.java Gorilla.java HandlerReader.java NetHttp.java Origins.java Scopes.java
//SOURCES SharedVariables.java StandardLibrary.java StaticTypes.java

/** Finds the routes, functions and commands of Go code. */
package topo.code.go;
