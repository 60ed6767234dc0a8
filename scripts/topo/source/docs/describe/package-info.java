//SOURCES Auth.java BaseUrl.java Doubt.java Doubts.java Endpoint.java Inputs.java Operation.java Reference.java
//SOURCES Shapes.java WireNames.java
//SOURCES ../detail/package-info.java ../../../api/package-info.java

/** Writes what the pages say as OpenAPI, with a note for what was inferred and a question for what is missing. */
package topo.source.docs.describe;
