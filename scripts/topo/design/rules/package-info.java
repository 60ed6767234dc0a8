//SOURCES AcceptedWarnings.java CategorySize.java CrudShape.java EntityName.java FaultyRecipe.java FirstPageOnly.java
//SOURCES LongName.java LooseSchema.java MissingLookup.java MixedRisk.java RecipeFindings.java RefusedType.java
//SOURCES Review.java Rule.java SimilarDescriptions.java StarvedResult.java TokenBudget.java TooManyTools.java
//SOURCES UncalledCapability.java UncleanCoverage.java UnknownName.java UnknownScheme.java UnlikelyReply.java
//SOURCES UnreachableId.java UnrunNote.java UnservedTask.java UnusedSetting.java VagueDescription.java Words.java

/** The design rules, a class each, named for the defect that it finds. */
package topo.design.rules;
