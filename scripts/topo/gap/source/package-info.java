//SOURCES Catalog.java Draft.java GoTools.java GoTypes.java JavaTools.java JavaTypes.java Listings.java
//SOURCES PythonTools.java PythonTypes.java SourceTools.java TypeScriptTools.java WrittenSchemas.java Zod.java
//SOURCES value/package-info.java ../compare/package-info.java ../../source/code/files/package-info.java

/** Reads an MCP server's tools from its source: for each language, one class finds them and one reads their types. */
package topo.gap.source;
