//SOURCES Conduct.java Contract.java Criterion.java Input.java Mark.java Rating.java Signals.java
//SOURCES ../../source/code/package-info.java

/** Scores a route, a command or a function as an MCP tool: six criteria, each with its evidence. */
package topo.audit.score;
