//SOURCES Alternatives.java Detail.java Merger.java Patterns.java Samples.java SchemaWriter.java ValueRules.java
//SOURCES ../../api/package-info.java ../../text/package-info.java

/** Writes a source's schemas as the portable, bounded JSON Schema that every client takes. */
package topo.tools.schema;
