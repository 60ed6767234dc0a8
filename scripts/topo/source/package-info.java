//SOURCES AmendedPart.java Amendment.java AmendmentRules.java Amendments.java Checksums.java CorrectedInputs.java
//SOURCES CorrectedOperation.java CorrectionsFile.java Handover.java Location.java NoSource.java Prefixes.java
//SOURCES Snapshot.java SourceOptions.java SourceReport.java Sources.java UrlSecrets.java
//SOURCES AmendedPart.java Amendment.java AmendmentRules.java Amendments.java Checksums.java FolderSource.java
//SOURCES Location.java NoSource.java Prefixes.java Snapshot.java SourceOptions.java SourceReport.java Sources.java
//SOURCES UrlSecrets.java

/** The front door to every kind of source: tells what it is, has it read, and keeps what was read. */
package topo.source;
