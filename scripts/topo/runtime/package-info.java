//DEPS io.modelcontextprotocol.sdk:mcp-core:2.2.0
//DEPS io.modelcontextprotocol.sdk:mcp-json-jackson2:2.2.0

/**
 * Speaking MCP to a running process. This file holds the official SDK for the packages below it: on Jackson 2, which
 * the {@code mcp} artifact would replace with Jackson 3.
 */
package topo.runtime;
