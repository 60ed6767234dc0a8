//SOURCES Action.java Advice.java CodeSource.java Completion.java Feature.java Features.java Focus.java Inventory.java
//SOURCES Modules.java Operations.java Scan.java ScanJson.java ScanOptions.java ScanText.java Scanner.java
//SOURCES Security.java Surface.java
//SOURCES effects/package-info.java facts/package-info.java files/package-info.java model/package-info.java
//SOURCES go/package-info.java java/package-info.java javascript/package-info.java python/package-info.java
//SOURCES r/package-info.java rust/package-info.java
//SOURCES ../../api/package-info.java ../../cli/package-info.java

/**
 * Reads a folder of source code, without running any of it: its routes, functions, commands and effects. No parser is
 * loaded before a file of its language is met, so a script that is given a spec pays nothing for this package.
 */
package topo.source.code;
