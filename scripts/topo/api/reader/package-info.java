//SOURCES ApiReader.java AuthReader.java MediaTypes.java OperationReader.java PathQuery.java Slashes.java

/** Reads the OpenAPI document that every source ends in as the API model. */
package topo.api.reader;
