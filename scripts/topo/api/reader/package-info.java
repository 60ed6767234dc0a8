//SOURCES ApiReader.java AuthReader.java MediaTypes.java OperationReader.java

/** Reads the OpenAPI document that every source ends in as the API model. */
package topo.api.reader;
