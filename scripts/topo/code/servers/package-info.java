//SOURCES Changes.java GoTools.java GoTracer.java JavaTools.java JavaTracer.java PythonTools.java SourceTools.java
//SOURCES ToolBuilder.java ToolCollector.java Tracer.java TypeScriptTools.java Value.java WrittenSchemas.java

/** Reads an MCP server's tools from its source: for each language, one class finds them and one reads their types. */
package topo.code.servers;
