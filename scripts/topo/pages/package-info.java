//SOURCES DocsSource.java Refusals.java

/** Reads an API from its documentation, on the web or saved, in HTML or Markdown. */
package topo.pages;
