//SOURCES Analyzer.java Auth.java Collector.java Command.java DataAccess.java Doc.java DocParser.java Effect.java
//SOURCES EffectRule.java Expansion.java Function.java Handler.java Mounts.java Parameter.java Route.java
//SOURCES RoutePaths.java Schemas.java Unresolved.java
//SOURCES Strings.java Wiring.java
//SOURCES ../syntax/package-info.java ../../../text/package-info.java

/**
 * What is found in code, as records, and what every language needs to find it: paths, mounts, schemas and doc
 * comments. A language's package implements {@link topo.source.code.model.Analyzer}.
 */
package topo.source.code.model;
