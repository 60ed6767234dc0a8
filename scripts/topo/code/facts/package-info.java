//SOURCES CommittedSpec.java ProjectName.java TestFramework.java UnreadRoutes.java

/** What a project's files tell beside its code: its name, test framework and specs, and signs of unread routes. */
package topo.code.facts;
