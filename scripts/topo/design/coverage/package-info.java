//SOURCES Coverage.java
//SOURCES ../../state/package-info.java ../../text/package-info.java

/** Whether each capability is in exactly one category, or excluded with a reason. It needs no API. */
package topo.design.coverage;
