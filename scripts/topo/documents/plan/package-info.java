//SOURCES CallSection.java CapabilityDetails.java ErrorTable.java FieldRows.java Flowchart.java Plan.java
//SOURCES ProseCache.java Questions.java ReplyOutline.java ResponseSection.java SetupPhase.java SharedTypes.java
//SOURCES TargetLanguage.java ToolPhase.java TypeNotation.java WireForm.java
//FILES templates/plan/plan.mustache=../../../../templates/plan/plan.mustache
//FILES templates/plan/setup.mustache=../../../../templates/plan/setup.mustache
//FILES templates/plan/tool.mustache=../../../../templates/plan/tool.mustache
//FILES templates/plan/testing.mustache=../../../../templates/plan/testing.mustache
//FILES templates/plan/languages.json=../../../../templates/plan/languages.json

/** The plan: a view for each of its parts, and the three files that are written. */
package topo.documents.plan;
