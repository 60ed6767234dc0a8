//SOURCES JavaScriptAnalyzer.java
//SOURCES web/package-info.java

/** Finds the routes, functions, commands and data models of TypeScript and JavaScript code. */
package topo.source.code.javascript;
