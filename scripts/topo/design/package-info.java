//SOURCES ApiDrift.java Contracts.java CurrentDesign.java UnrecordedApproval.java Workspace.java

/** A user's project: its validated state and its API. The packages below change that state. */
package topo.design;
