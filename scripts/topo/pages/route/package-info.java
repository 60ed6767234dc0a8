//SOURCES CurlCommand.java DetachedPaths.java Headings.java LineMentions.java Mention.java Passage.java Passages.java
//SOURCES PathTemplate.java RequestLine.java Routes.java Selection.java SplitMentions.java TableMentions.java
//SOURCES Target.java

/** Finds the endpoints that a page declares, and the passage that is about each. */
package topo.pages.route;
