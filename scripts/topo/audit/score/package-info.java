//SOURCES BehaviourScore.java BrowserRoutes.java CallContract.java CodeSignals.java Criterion.java InterfaceScore.java
//SOURCES Mark.java Rating.java SecretSigns.java ToolArgument.java

/** Scores a route, a command or a function as an MCP tool: six criteria, each with its evidence. */
package topo.audit.score;
