//SOURCES OpenApiSource.java Operations.java Syntax.java
//SOURCES ../../api/package-info.java ../../http/package-info.java ../../yaml/package-info.java

/** Turns a Swagger 2.0 or OpenAPI 3 spec, in one file or several, into one self-contained OpenAPI 3 document. */
package topo.source.openapi;
