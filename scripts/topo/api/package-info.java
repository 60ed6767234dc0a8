//SOURCES ApiDocument.java

/** The API model, as records. It knows nothing of where an API came from. */
package topo.api;
