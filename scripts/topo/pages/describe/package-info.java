//SOURCES ApiChoice.java DocumentedAuth.java DocumentedBase.java Endpoint.java EndpointWriter.java ExampleSchemas.java
//SOURCES InputWriter.java MissingFact.java MissingFacts.java Reference.java ReferencePages.java UnreadText.java
//SOURCES WireNames.java

/** Writes what the pages say as OpenAPI, with a note for what was inferred and a question for what is missing. */
package topo.pages.describe;
