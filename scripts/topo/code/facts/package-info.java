//FILES code/languages.yaml=languages.yaml
//SOURCES CommittedSpec.java LanguageProfile.java ProjectName.java RouteSign.java UnreadCode.java

/** What a project's files tell beside its code: its name, test framework and specs, and signs of unread routes. */
package topo.code.facts;
