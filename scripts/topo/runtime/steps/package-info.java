//SOURCES ActionRunner.java ExampleApi.java ExampleRun.java ExpressionCheck.java ListPage.java LiveApi.java
//SOURCES Outgoing.java Responder.java Run.java RunLimits.java Sender.java StepFailure.java

/** Runs an action's steps against a live API or an example: lookups, paging, loops, waits and limits. */
package topo.runtime.steps;
