//SOURCES Integrity.java UnknownKey.java
//DEPS com.networknt:json-schema-validator:2.0.8
//FILES skills/mcp-topo/state.schema.json=../../../../skills/mcp-topo/state.schema.json

/** Checks a state against the JSON Schema that ships with the skill. */
package topo.state.schema;
