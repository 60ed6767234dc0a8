//SOURCES CodeExamples.java Facts.java Field.java FieldItem.java FieldList.java FieldLocation.java FieldSorter.java
//SOURCES FieldTable.java Label.java Labels.java Models.java PassageReader.java Sentences.java TypeWords.java
//SOURCES Wording.java

/** Reads the fields and examples of an endpoint's passages. */
package topo.pages.detail;
