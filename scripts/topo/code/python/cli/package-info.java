//SOURCES Argparse.java Click.java CommandTree.java Options.java Scripts.java Typer.java

/** The commands of programs that are built with click, Typer or argparse. */
package topo.code.python.cli;
