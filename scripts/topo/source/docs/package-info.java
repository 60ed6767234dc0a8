//SOURCES DocsSource.java Refusals.java
//SOURCES describe/package-info.java site/package-info.java

/** Reads an API from its documentation, on the web or saved, in HTML or Markdown. */
package topo.source.docs;
