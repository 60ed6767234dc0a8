//SOURCES Advance.java Report.java Resets.java Step.java
//SOURCES ../patch/package-info.java ../scope/package-info.java

/** Where a design stands, and moving it forward and back. */
package topo.workflow.phase;
