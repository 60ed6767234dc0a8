//DEPS com.github.curious-odd-man:rgxgen:3.1
//SOURCES Alternatives.java Detail.java Formats.java Merger.java PatternSamples.java Patterns.java PortableSchema.java
//SOURCES Samples.java SchemaWriter.java ValueRules.java

/** Writes a source's schemas as the portable, bounded JSON Schema that every client takes. */
package topo.tools.schema;
