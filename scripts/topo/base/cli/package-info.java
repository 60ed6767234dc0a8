//DEPS info.picocli:picocli:4.7.7
//SOURCES Finding.java Page.java Progress.java Script.java

/** What every script shares: options, exit codes, findings and paging. */
package topo.base.cli;
