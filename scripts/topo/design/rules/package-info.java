//SOURCES CategorySize.java CrudShape.java EntityName.java LongName.java LooseSchema.java MixedRisk.java Review.java
//SOURCES Rule.java SimilarDescriptions.java TokenBudget.java TooManyTools.java UncleanCoverage.java UnknownName.java
//SOURCES UnreachableId.java UnservedTask.java UnusedSetting.java VagueDescription.java Words.java

/** The design rules, a class each, named for the defect that it finds. */
package topo.design.rules;
