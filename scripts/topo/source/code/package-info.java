//SOURCES Completion.java Scan.java ScanJson.java Scanner.java
//SOURCES files/package-info.java model/package-info.java
//SOURCES go/package-info.java java/package-info.java javascript/package-info.java python/package-info.java
//SOURCES r/package-info.java rust/package-info.java

/** Reads a folder of source code, without running any of it: its routes, functions, commands and effects. */
package topo.source.code;
