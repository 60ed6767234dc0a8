//SOURCES BehaviourScore.java CodeSignals.java Criterion.java InterfaceScore.java Mark.java Rating.java
//SOURCES ToolArgument.java

/** Scores a route, a command or a function as an MCP tool: six criteria, each with its evidence. */
package topo.audit.score;
