//SOURCES AuditText.java Checklist.java Notes.java SpecFiles.java SpecView.java ToolEntry.java ToolSpec.java
//SOURCES Types.java Wrappers.java
//SOURCES ../package-info.java ../../gap/package-info.java ../../template/package-info.java
//FILES templates/tool-spec.mustache=../../../../templates/tool-spec.mustache
//FILES templates/tool-spec-module.mustache=../../../../templates/tool-spec-module.mustache
//FILES templates/tool-spec-tools.mustache=../../../../templates/tool-spec-tools.mustache

/** Writes an audit as {@code mcp-tool-spec.yml}, and the Markdown and the terminal's text from that same tree. */
package topo.audit.document;
