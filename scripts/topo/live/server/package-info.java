//SOURCES AddCommand.java CurrentDesign.java Preview.java PreviewServer.java Reach.java StdioLines.java
//SOURCES ../package-info.java ../result/package-info.java

/** Serves a design over MCP stdio, straight from its tools and bindings. */
package topo.live.server;
