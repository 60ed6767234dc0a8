//SOURCES CapabilityNotes.java Domain.java DomainDependencies.java Domains.java Effects.java Paging.java Profile.java
//SOURCES Resource.java Search.java Survey.java Traits.java Verbs.java

/** What can be computed about an API's operations: entities, domains, effects, paging and relevance to a query. */
package topo.api.survey;
