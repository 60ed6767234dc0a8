//SOURCES Audit.java Candidate.java Categories.java CorrectionRules.java Corrections.java Dependencies.java
//SOURCES Seats.java ToolNames.java
//SOURCES score/package-info.java

/** Decides which parts of a codebase to offer as MCP tools, from their scores and the corrections of a reviewer. */
package topo.audit;
