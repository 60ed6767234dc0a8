//SOURCES AmendedPart.java Amendment.java AmendmentRules.java Amendments.java Answers.java Checksums.java
//SOURCES CollidedRoutes.java CorrectedInputs.java CorrectedOperation.java CorrectionsFile.java FolderSource.java
//SOURCES Handover.java Location.java NoSource.java Prefixes.java Snapshot.java SourceOptions.java SourceReport.java
//SOURCES Sources.java UrlSecrets.java

/** The front door to every kind of source: tells what it is, has it read, and keeps what was read. */
package topo.source;
