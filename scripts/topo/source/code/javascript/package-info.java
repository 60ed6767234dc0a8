//SOURCES JavaScriptAnalyzer.java
//SOURCES ../model/package-info.java

/** Finds the routes, functions and commands of TypeScript and JavaScript code. */
package topo.source.code.javascript;
