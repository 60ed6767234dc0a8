//SOURCES java-options.java ${topo.library:library-jar.java}

// A script sources this file to use the library: as a jar of its own, or as sources when built by all-scripts.java.
