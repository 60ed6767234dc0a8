//DEPS io.github.bonede:tree-sitter:0.26.6
//DEPS io.github.bonede:tree-sitter-typescript:0.23.2 io.github.bonede:tree-sitter-tsx:0.23.2
//DEPS io.github.bonede:tree-sitter-javascript:0.25.0 io.github.bonede:tree-sitter-python:0.25.0
//DEPS io.github.bonede:tree-sitter-go:0.25.0 io.github.bonede:tree-sitter-java:0.23.5
//DEPS io.github.bonede:tree-sitter-rust:0.24.0 io.github.bonede:tree-sitter-r:main-a
//DEPS com.fasterxml.jackson.dataformat:jackson-dataformat-toml:2.23.0
//SOURCES Grammar.java Language.java Manifest.java Node.java Parser.java Place.java Project.java SourceFile.java
//SOURCES StandIn.java

/**
 * Source files as plain immutable trees, parsed by tree-sitter. The core is pinned first among the dependencies,
 * because the R grammar would bring an older one that crashes the JVM.
 */
package topo.code.syntax;
