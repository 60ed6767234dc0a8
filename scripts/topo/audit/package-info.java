//SOURCES AmendedFeature.java AmendedScan.java Audit.java CallOrder.java Candidate.java Categories.java
//SOURCES CorrectionRules.java Corrections.java Objections.java Readme.java RouteWords.java ToolChoice.java
//SOURCES ToolNames.java Usefulness.java

/** Decides which parts of a codebase to offer as MCP tools, from their scores and the corrections of a reviewer. */
package topo.audit;
