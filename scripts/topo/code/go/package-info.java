//SOURCES Chi.java Cobra.java Comments.java ExternalRouters.java GoAnalyzer.java GoArgument.java GoCalls.java
//SOURCES GoFrame.java GoFramework.java GoFrameworks.java GoFunctions.java GoHandlers.java GoInterpreter.java
//SOURCES GoPackages.java GoProgram.java GoRouterCall.java GoSchemas.java GoStatements.java GoSyntax.java GoType.java
//SOURCES GoValue.java Gorilla.java GroupRouter.java HandlerReader.java NetHttp.java Origins.java Scopes.java
//SOURCES SharedVariables.java StandardLibrary.java StaticTypes.java

/** Finds the routes, functions and commands of Go code. */
package topo.code.go;
