//SOURCES Argparse.java Click.java CommandTree.java Options.java Scripts.java Typer.java
//SOURCES ../schema/package-info.java

/** The commands of programs that are built with click, Typer or argparse. */
package topo.source.code.python.cli;
