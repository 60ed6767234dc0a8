//SOURCES Answer.java Contents.java Failures.java Fields.java Pages.java Redaction.java Result.java Results.java
//SOURCES SizeLimit.java Upstream.java
//SOURCES ../request/package-info.java

/** Sends a request, and turns the answer into a tool result as the plan describes it. */
package topo.live.result;
