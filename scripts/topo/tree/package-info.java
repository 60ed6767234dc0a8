//SOURCES Copier.java
//SOURCES ../io/package-info.java ../text/package-info.java

/** Copying parts of a JSON tree within a limit, which YAML aliases and references both need. */
package topo.tree;
