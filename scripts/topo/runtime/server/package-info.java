//SOURCES AddCommand.java DiscoveredServer.java Preview.java PreviewServer.java SendOptions.java SendPolicy.java
//SOURCES StdioLines.java

/** Serves a design over MCP stdio, straight from its tools and bindings. */
package topo.runtime.server;
