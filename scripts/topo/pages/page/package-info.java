//SOURCES Block.java Components.java Directives.java Generators.java Inline.java LooseJson.java MarkdownPage.java
//SOURCES Outline.java Tables.java WebPage.java
//DEPS org.jsoup:jsoup:1.24.1
//DEPS org.commonmark:commonmark-ext-gfm-tables:0.33.0 org.commonmark:commonmark-ext-heading-anchor:0.33.0

/** Turns a page of HTML or Markdown, from any generator, into headings, text, tables and code. */
package topo.pages.page;
