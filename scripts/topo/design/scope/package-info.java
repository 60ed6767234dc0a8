//SOURCES Baseline.java Inventory.java Listing.java Numbering.java Refresh.java Scope.java Versions.java

/** Numbers an API's operations, stores those in scope as capabilities, and follows a new version of the API. */
package topo.design.scope;
