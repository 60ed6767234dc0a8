//DEPS net.thisptr:jackson-jq:1.6.2
//FILES templates/jq/missing.jq=../../../../templates/jq/missing.jq
//FILES templates/jq/lookup.jq=../../../../templates/jq/lookup.jq
//SOURCES Jq.java JqDialect.java JqEngine.java JqError.java JqFunctions.java JqSource.java JqTokens.java JqWorker.java
//SOURCES LargeIntegers.java

/** jq expressions: checking them, and evaluating them where they can do no harm. */
package topo.base.jq;
