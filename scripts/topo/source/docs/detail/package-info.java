//SOURCES Examples.java Facts.java Field.java FieldItem.java FieldList.java FieldTable.java Filing.java Label.java
//SOURCES Labels.java Models.java PassageReader.java Place.java Sentences.java Types.java Wording.java
//SOURCES ../route/package-info.java

/** Reads the fields and examples of an endpoint's passages. */
package topo.source.docs.detail;
