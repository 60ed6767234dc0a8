//SOURCES Approval.java Capability.java Category.java Exclusion.java Ids.java PlanFiles.java ServerName.java
//SOURCES State.java StateFile.java StateLock.java Status.java
//SOURCES ../io/package-info.java ../text/package-info.java

/** The state file: a typed view of its tree, and reading and writing it so that nothing is lost. */
package topo.state;
