//SOURCES Examples.java Facts.java Field.java FieldItem.java FieldTable.java Label.java Labels.java PassageReader.java
//SOURCES Place.java Types.java Wording.java
//SOURCES ../route/package-info.java

/** Reads the fields and examples of an endpoint's passages. */
package topo.source.docs.detail;
