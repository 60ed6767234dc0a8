//FILES code/effects.yaml=effects.yaml
//SOURCES Analyzer.java AuthNames.java CodeParameter.java Collector.java Command.java DataAccess.java Doc.java
//SOURCES DocParser.java EffectRule.java Expansion.java Function.java Handler.java JsonSchemas.java KnownPath.java
//SOURCES Mounts.java PartialText.java PropertyRule.java Route.java RoutePaths.java SideEffect.java Strings.java
//SOURCES TypeTable.java Unresolved.java Unstated.java Wiring.java

/**
 * What is found in code, as records, and what every language needs to find it: paths, mounts, schemas and doc
 * comments. A language's package implements {@link topo.code.model.Analyzer}.
 */
package topo.code.model;
