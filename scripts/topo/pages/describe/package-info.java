//SOURCES DocumentedAuth.java DocumentedBase.java Endpoint.java EndpointWriter.java ExampleSchemas.java InputWriter.java
//SOURCES MissingFact.java MissingFacts.java Reference.java WireNames.java

/** Writes what the pages say as OpenAPI, with a note for what was inferred and a question for what is missing. */
package topo.pages.describe;
