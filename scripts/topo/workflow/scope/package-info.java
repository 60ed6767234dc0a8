//SOURCES Changes.java Inventory.java Listing.java Numbering.java Refresh.java Scope.java
//SOURCES ../package-info.java ../../tools/package-info.java

/** Numbers an API's operations, stores those in scope as capabilities, and follows a new version of the API. */
package topo.workflow.scope;
