//SOURCES Answer.java AnswerBody.java FailureText.java FieldFilter.java NextPage.java Redaction.java Result.java
//SOURCES Results.java SizeLimit.java Upstream.java

/** Sends a request, and turns the answer into a tool result as the plan describes it. */
package topo.runtime.result;
