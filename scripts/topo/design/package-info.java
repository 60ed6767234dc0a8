//DEPS com.networknt:json-schema-validator:2.0.8
//SOURCES CurrentDesign.java Integrity.java Workspace.java
//FILES skills/mcp-topo/state.schema.json=../../../skills/mcp-topo/state.schema.json

/** A user's project: its validated state and its API. The packages below change that state. */
package topo.design;
