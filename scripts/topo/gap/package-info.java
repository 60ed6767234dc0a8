//SOURCES Design.java Gap.java GapCheck.java Server.java SpecTool.java
//SOURCES compare/package-info.java source/package-info.java ../live/client/package-info.java
//SOURCES ../io/package-info.java ../text/package-info.java ../yaml/package-info.java

/** Compares a design with an existing server: the tools that are missing, stale or have drifted. */
package topo.gap;
