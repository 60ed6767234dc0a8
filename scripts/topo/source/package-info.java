//SOURCES AmendedPart.java Amendment.java AmendmentRules.java Amendments.java Checksums.java CorrectedInputs.java
//SOURCES CorrectedOperation.java CorrectionsFile.java FolderSource.java Handover.java Location.java NoSource.java
//SOURCES Prefixes.java Snapshot.java SourceOptions.java SourceReport.java Sources.java UrlSecrets.java

/** The front door to every kind of source: tells what it is, has it read, and keeps what was read. */
package topo.source;
