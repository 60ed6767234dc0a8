//SOURCES Approval.java Capability.java Category.java Exclusion.java Ids.java PlanFiles.java ServerName.java State.java
//SOURCES StateFile.java StateLock.java Status.java

/** The state file: a typed view of its tree, and reading and writing it so that nothing is lost. */
package topo.state;
