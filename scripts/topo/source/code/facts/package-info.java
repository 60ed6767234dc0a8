//SOURCES CommittedSpec.java ProjectName.java TestFramework.java UnreadRoutes.java
//SOURCES ../files/package-info.java ../model/package-info.java ../../../yaml/package-info.java

/** What a project's files tell beside its code: its name, test framework and specs, and signs of unread routes. */
package topo.source.code.facts;
