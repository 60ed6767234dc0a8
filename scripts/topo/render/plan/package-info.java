//SOURCES CallSection.java Cards.java Cells.java ErrorTable.java FieldRows.java Language.java Notation.java Plan.java
//SOURCES Questions.java ResponseSection.java SetupPhase.java SharedTypes.java ToolPhase.java WireForm.java
//SOURCES Picture.java ../../template/package-info.java ../../tools/package-info.java
//FILES templates/plan/plan.mustache=../../../../templates/plan/plan.mustache
//FILES templates/plan/setup.mustache=../../../../templates/plan/setup.mustache
//FILES templates/plan/tool.mustache=../../../../templates/plan/tool.mustache
//FILES templates/plan/testing.mustache=../../../../templates/plan/testing.mustache
//FILES templates/plan/languages.json=../../../../templates/plan/languages.json

/** The plan: a view for each of its parts, and the three files that are written. */
package topo.render.plan;
