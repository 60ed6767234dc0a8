//SOURCES Differences.java Hints.java Likeness.java Shape.java Unstated.java
//SOURCES ../../io/package-info.java ../../text/package-info.java

/** How two definitions of one tool differ in meaning, whatever their spelling, and which names were likely renamed. */
package topo.gap.compare;
