//SOURCES Dependencies.java Domain.java Domains.java Effects.java Notes.java Paging.java Profile.java Resource.java
//SOURCES Search.java Survey.java Traits.java Verbs.java
//SOURCES ../api/package-info.java ../text/package-info.java

/** What can be computed about an API's operations: entities, domains, effects, paging and relevance to a query. */
package topo.survey;
