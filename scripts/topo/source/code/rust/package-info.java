//SOURCES Actix.java Argument.java Attribute.java Axum.java Calls.java ClapBuilder.java ClapDerive.java Crates.java
//SOURCES Endpoint.java Frame.java Framework.java Functions.java Handlers.java Interpreter.java Macros.java Paths.java
//SOURCES Program.java RouteTables.java RouterCall.java RustAnalyzer.java Scope.java Syntax.java Type.java
//SOURCES TypeSchemas.java Value.java
//SOURCES macros/package-info.java ../model/package-info.java

/** Finds the routes, functions and commands of Rust code. */
package topo.source.code.rust;
