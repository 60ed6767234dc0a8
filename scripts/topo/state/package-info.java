//SOURCES ActionSettings.java Approval.java ApprovedApi.java ArgumentSettings.java Capability.java Category.java
//SOURCES Challenge.java DraftMark.java Exclusion.java Ids.java PlanFiles.java RecipeSpec.java ServerName.java
//SOURCES ServerSettings.java State.java StateFile.java StateLock.java Status.java StoredScope.java TaskVerdict.java
//SOURCES ToolSettings.java TrialSummary.java

/** The state file: a typed view of its tree, and reading and writing it so that nothing is lost. */
package topo.state;
