//SOURCES BoundedText.java Controls.java Latin.java Markdown.java Names.java Prose.java Spelling.java

/** Words: legal names from any text, short plain sentences from long marked-up ones, and safe Markdown. */
package topo.base.text;
