//SOURCES CallAnswer.java Case.java CaseFile.java CaseReport.java CaseRunner.java Meaning.java PlannedRequest.java
//SOURCES StandIn.java Traffic.java WireBody.java WireRequest.java

/** Acceptance cases: their file, and running them on a built server against a stand-in for its API. */
package topo.verify.cases;
