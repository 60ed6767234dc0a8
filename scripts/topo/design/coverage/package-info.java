//SOURCES Coverage.java

/** Whether each capability is in exactly one category, or excluded with a reason. It needs no API. */
package topo.design.coverage;
