//SOURCES Crawl.java CrawlScope.java DocsFolder.java PageSet.java Robots.java Site.java SpecLinks.java SpecSearch.java

/** Goes beyond the first page: to the spec behind it, or to the other pages of its reference. */
package topo.pages.site;
