//SOURCES Certificates.java ContentCoding.java Exchange.java FetchErrors.java Fetcher.java Header.java Proxies.java
//SOURCES Response.java Urls.java

/** Fetching over HTTP within the rules of trust: which origins are asked, who gets the headers, and for how long. */
package topo.base.http;
