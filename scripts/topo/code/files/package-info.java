//SOURCES GitIgnore.java Omission.java SourceTree.java

/** Decides which files of a folder are the project's own source, and reads them. */
package topo.code.files;
