//SOURCES Clues.java Crawl.java Robots.java Scope.java Site.java SpecSearch.java
//SOURCES ../route/package-info.java ../../openapi/package-info.java

/** Goes beyond the first page: to the spec behind it, or to the other pages of its reference. */
package topo.source.docs.site;
