//SOURCES ArgumentSamples.java CallCases.java CaseGenerator.java GuardCases.java RecipeCases.java Rehearsal.java
//SOURCES RepeatCases.java ReplySamples.java StrictCases.java Variations.java

/** Makes a design's acceptance cases, each by running the real runtime, so that the two cannot disagree. */
package topo.verify.generate;
