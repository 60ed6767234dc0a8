//SOURCES GoTools.java GoTypes.java JavaTools.java JavaTypes.java ListHandlers.java PythonTools.java PythonTypes.java
//SOURCES SourceTools.java ToolBuilder.java ToolCollector.java TypeScriptTools.java Unstated.java WrittenSchemas.java
//SOURCES Zod.java

/** Reads an MCP server's tools from its source: for each language, one class finds them and one reads their types. */
package topo.code.servers;
