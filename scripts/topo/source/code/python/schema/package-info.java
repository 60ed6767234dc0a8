//SOURCES Annotation.java Constraints.java ModelField.java Scalars.java Serializers.java Types.java
//SOURCES ../eval/package-info.java

/** JSON Schema from Python's annotations, its data classes and the field classes of serializers. */
package topo.source.code.python.schema;
