//SOURCES Connection.java HttpToolList.java ProcessTree.java ServerFault.java StderrTail.java StdioClient.java

/** Starts an MCP server, asks it for its tools over stdio, and ends it. */
package topo.runtime.client;
