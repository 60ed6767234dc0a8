//SOURCES Cost.java Trial.java TrialLog.java TrialReport.java

/** Lets a model use a design from a shell, and counts the calls and tokens that its tasks take. */
package topo.verify.trial;
