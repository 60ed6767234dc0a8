//SOURCES Exchange.java Failures.java Fetcher.java Header.java Response.java Urls.java
//SOURCES ../io/package-info.java

/** Fetching over HTTP within the rules of trust: which origins are asked, who gets the headers, and for how long. */
package topo.http;
