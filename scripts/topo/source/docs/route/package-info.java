//SOURCES Command.java Headings.java LineMentions.java Mention.java Passage.java Passages.java PathTemplate.java
//SOURCES RequestLine.java Routes.java Selection.java SplitMentions.java TableMentions.java Target.java Templates.java
//SOURCES ../page/package-info.java

/** Finds the endpoints that a page declares, and the passage that is about each. */
package topo.source.docs.route;
