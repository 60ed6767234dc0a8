//SOURCES Changes.java GoTools.java GoTracer.java JavaTools.java JavaTracer.java PythonTools.java SourceTools.java
//SOURCES ToolBuilder.java ToolCollector.java Tracer.java TypeScriptTools.java Value.java WrittenSchemas.java

/** Reads an MCP server's tools from its source, with a class for each language that knows its libraries. */
package topo.code.servers;
