//SOURCES Builtins.java Changes.java Contexts.java Declarations.java Evaluator.java Functions.java Imports.java
//SOURCES Instances.java Literals.java Lookup.java Scope.java Value.java

/** Works out the values in TypeScript, JavaScript, Python, Go and Java source without running it. Knows no MCP. */
package topo.code.servers.value;
