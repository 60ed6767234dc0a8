//SOURCES ClassShapes.java Decorators.java DocTypes.java Fields.java Inference.java Shapes.java Types.java
//SOURCES Validators.java
//SOURCES ../flow/package-info.java

/** Makes JSON Schema from TypeScript types, decorated classes, validators and literals. */
package topo.source.code.javascript.schema;
