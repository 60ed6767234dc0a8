//SOURCES Admonitions.java Block.java Components.java Footnotes.java Generators.java Inline.java LooseJson.java
//SOURCES MarkdownPage.java Nesting.java Outline.java RstPage.java RstTables.java Tables.java WebPage.java
//DEPS org.jsoup:jsoup:1.24.1
//DEPS org.commonmark:commonmark-ext-gfm-tables:0.33.0 org.commonmark:commonmark-ext-heading-anchor:0.33.0

/** Turns a page of HTML, Markdown or reStructuredText, from any generator, into headings, text, tables and code. */
package topo.pages.page;
