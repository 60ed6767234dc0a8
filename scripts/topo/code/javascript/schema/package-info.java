//SOURCES ClassShapes.java Decorators.java DocTypes.java JsInference.java JsSchemas.java ObjectSchemas.java
//SOURCES SchemaLiterals.java TypeScriptTypes.java Validators.java

/** Makes JSON Schema from TypeScript types, decorated classes, validators and literals. */
package topo.code.javascript.schema;
