//SOURCES Picture.java
//SOURCES ../template/package-info.java ../tools/package-info.java

/** Fills the templates: the plan in plan/, the review in review/, and here what both show. */
package topo.render;
