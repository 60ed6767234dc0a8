//SOURCES Commander.java CommanderInputs.java ExportedFunctions.java JavaScriptAnalyzer.java JsDataModels.java
//SOURCES JsSignatures.java

/** Finds the routes, functions, commands and data models of TypeScript and JavaScript code. */
package topo.code.javascript;
