//SOURCES Boundary.java Bundler.java Documents.java ImportedParts.java JsonPath.java Mender.java NotASpec.java
//SOURCES OpenApiSource.java Operations.java Part.java Pointers.java RepeatedParts.java Resolver.java Servers.java
//SOURCES Swagger.java SwaggerMessages.java TextFormat.java Warnings.java

/** Turns a Swagger 2.0 or OpenAPI 3 spec, in one file or several, into one self-contained OpenAPI 3 document. */
package topo.api.openapi;
