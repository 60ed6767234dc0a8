//SOURCES Connection.java ProcessTree.java ServerFault.java StderrTail.java StdioClient.java
//SOURCES ../package-info.java ../../io/package-info.java ../../text/package-info.java

/** Starts an MCP server, asks it for its tools over stdio, and ends it. */
package topo.live.client;
