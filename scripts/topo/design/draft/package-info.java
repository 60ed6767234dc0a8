//SOURCES Draft.java Grouping.java Member.java Subjects.java TaskGroups.java

/** A first design with no model: tools around given tasks, and around resources for the rest. */
package topo.design.draft;
