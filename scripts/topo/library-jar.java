//DEPS package-info.java
//FILES library-sources=*/**.java

// For a script that is run by its path. JBang builds the library once for all such scripts, but builds a script again
// only when its own files change. So the library's sources count among them, or a script would keep old constants.
