//SOURCES ArgumentTables.java AuthSection.java CallSection.java CapabilityDetails.java ErrorTable.java FieldRows.java
//SOURCES Flowchart.java McpTransport.java Plan.java ProseCache.java Questions.java RecipeSection.java ReplyOutline.java
//SOURCES ResponseSection.java SetupPhase.java SharedTypes.java TargetLanguage.java ToolPhase.java TypeNotation.java
//SOURCES Verbatim.java WireForm.java
//FILES templates/plan/plan.mustache=../../../../templates/plan/plan.mustache
//FILES templates/plan/setup.mustache=../../../../templates/plan/setup.mustache
//FILES templates/plan/recipes.mustache=../../../../templates/plan/recipes.mustache
//FILES templates/plan/arguments.mustache=../../../../templates/plan/arguments.mustache
//FILES templates/plan/tool.mustache=../../../../templates/plan/tool.mustache
//FILES templates/plan/testing.mustache=../../../../templates/plan/testing.mustache
//FILES templates/plan/languages.json=../../../../templates/plan/languages.json

/** The plan: a view for each of its parts, and the three files that are written. */
package topo.documents.plan;
