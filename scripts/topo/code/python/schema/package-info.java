//SOURCES Annotation.java Constraints.java ModelField.java PySchemas.java Serializers.java

/** JSON Schema from Python's annotations, its data classes and the field classes of serializers. */
package topo.code.python.schema;
