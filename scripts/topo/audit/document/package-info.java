//SOURCES AuditText.java Checklist.java OpenPoints.java ReviewSheet.java ServerNotes.java SpecFiles.java SpecTypes.java
//SOURCES SpecView.java ToolEntry.java ToolSpec.java Wrappers.java
//FILES templates/tool-spec.mustache=../../../../templates/tool-spec.mustache
//FILES templates/tool-spec-module.mustache=../../../../templates/tool-spec-module.mustache
//FILES templates/tool-spec-tools.mustache=../../../../templates/tool-spec-tools.mustache

/** Writes an audit as {@code mcp-tool-spec.yml}, and the Markdown and the terminal's text from that same tree. */
package topo.audit.document;
