//SOURCES Commander.java CommanderInputs.java DataModels.java Effects.java ExportedFunctions.java
//SOURCES JavaScriptAnalyzer.java Signatures.java
//SOURCES web/package-info.java

/** Finds the routes, functions, commands and data models of TypeScript and JavaScript code. */
package topo.source.code.javascript;
