//SOURCES Location.java NoSource.java Snapshot.java SourceOptions.java Sources.java

/** The front door to every kind of source: tells what it is, has it read, and keeps what was read. */
package topo.source;
