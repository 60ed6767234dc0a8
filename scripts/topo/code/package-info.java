//SOURCES Advice.java CodeSource.java Completion.java Feature.java FeatureEffect.java Features.java FileInventory.java
//SOURCES Focus.java ModuleNames.java OperationWriter.java PublicInterface.java Scan.java ScanJson.java ScanOptions.java
//SOURCES ScanText.java Scanner.java Security.java UnknownInputs.java

/**
 * Reads a folder of source code, without running any of it: its routes, functions, commands and effects. No parser is
 * loaded before a file of its language is met, so a script that is given a spec pays nothing for this package.
 */
package topo.code;
