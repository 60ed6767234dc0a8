//DEPS com.networknt:json-schema-validator:2.0.8
//SOURCES Integrity.java Workspace.java
//SOURCES ../source/package-info.java ../source/model/package-info.java ../state/package-info.java
//SOURCES ../survey/package-info.java
//FILES skills/mcp-topo/state.schema.json=../../../skills/mcp-topo/state.schema.json

/** A user's project: its validated state and its API. The packages below change that state. */
package topo.workflow;
