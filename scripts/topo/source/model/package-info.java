//SOURCES ApiReader.java AuthReader.java Contents.java OperationReader.java
//SOURCES ../../api/package-info.java ../openapi/package-info.java

/** Reads the OpenAPI document that every source ends in as the API model. */
package topo.source.model;
