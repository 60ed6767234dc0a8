//SOURCES Advance.java Report.java Resets.java Step.java Verdicts.java

/** Where a design stands, and moving it forward and back. */
package topo.design.phase;
