//SOURCES GitIgnore.java Omission.java SourceTree.java
//SOURCES ../syntax/package-info.java ../../../text/package-info.java

/** Decides which files of a folder are the project's own source, and reads them. */
package topo.source.code.files;
