//SOURCES AccessTokens.java Answer.java AnswerBody.java FailureText.java FieldFilter.java NextPage.java Redaction.java
//SOURCES Result.java Results.java SizeLimit.java Transport.java Upstream.java

/** Sends a request, and turns the answer into a tool result as the plan describes it. */
package topo.runtime.result;
