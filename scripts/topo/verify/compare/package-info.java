//SOURCES Differences.java Hints.java NormalSchema.java RenameDetector.java

/** How two definitions of one tool differ in meaning, whatever their spelling, and which names were likely renamed. */
package topo.verify.compare;
