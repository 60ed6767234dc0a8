//SOURCES Actix.java Attribute.java Axum.java ClapBuilder.java ClapDerive.java Crates.java Macros.java
//SOURCES MethodHandler.java Paths.java RustAnalyzer.java RustArgument.java RustCalls.java RustFrame.java
//SOURCES RustFramework.java RustFunctions.java RustHandlers.java RustInterpreter.java RustProgram.java
//SOURCES RustRouterCall.java RustSchemas.java RustScope.java RustSyntax.java RustType.java RustValue.java

/** Finds the routes, functions and commands of Rust code. */
package topo.code.rust;
