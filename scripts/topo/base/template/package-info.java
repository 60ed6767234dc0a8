//DEPS com.samskivert:jmustache:1.16
//SOURCES Templates.java View.java

/** Fills the Mustache files of templates/. A package that owns a template lists it in its own {@code //FILES}. */
package topo.base.template;
