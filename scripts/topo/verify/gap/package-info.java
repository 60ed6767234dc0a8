//SOURCES DesignedTools.java Gap.java GapCheck.java ServedTools.java SpecTool.java

/** Compares a design with an existing server: the tools that are missing, stale or have drifted. */
package topo.verify.gap;
