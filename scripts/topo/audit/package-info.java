//SOURCES Audit.java CallOrder.java Candidate.java Categories.java CorrectionRules.java Corrections.java ToolNames.java
//SOURCES ToolSelector.java

/** Decides which parts of a codebase to offer as MCP tools, from their scores and the corrections of a reviewer. */
package topo.audit;
