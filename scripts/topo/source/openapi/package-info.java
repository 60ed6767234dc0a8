//SOURCES Boundary.java Bundler.java Documents.java Imports.java Mender.java NotASpec.java OpenApiSource.java
//SOURCES Operations.java Part.java Place.java Pointers.java Resolver.java Servers.java Swagger.java
//SOURCES SwaggerMessages.java Syntax.java Warnings.java
//SOURCES ../../api/package-info.java ../../http/package-info.java ../../yaml/package-info.java

/** Turns a Swagger 2.0 or OpenAPI 3 spec, in one file or several, into one self-contained OpenAPI 3 document. */
package topo.source.openapi;
