//DEPS com.fasterxml.jackson.core:jackson-databind:2.23.0
//DEPS org.jspecify:jspecify:1.0.1
//SOURCES Background.java BadInput.java ControlEscapes.java Copier.java Debug.java Json.java JsonErrors.java
//SOURCES LenientJson.java Limits.java MergeConflict.java MergePatch.java PartialFiles.java RepeatedKeys.java
//SOURCES TextFiles.java

/** Reading and writing text and JSON, within stated limits, and the error that bad input ends in. */
package topo.base;
