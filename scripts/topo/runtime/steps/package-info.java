//SOURCES ActionRunner.java ExampleApi.java ExpressionCheck.java ListPage.java LiveApi.java Outgoing.java Responder.java
//SOURCES Run.java RunLimits.java Sender.java StepFailure.java

/** Runs an action's steps against a live API or an example: lookups, paging, loops, waits and limits. */
package topo.runtime.steps;
