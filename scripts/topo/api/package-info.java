//SOURCES Api.java ApiDocument.java AuthScheme.java Body.java Direction.java Effect.java Operation.java Parameter.java
//SOURCES Merges.java Reply.java Risk.java Schemas.java Server.java Shape.java ShapeBuilder.java
//SOURCES ../io/package-info.java

/** The API model, as records. It knows nothing of where an API came from. */
package topo.api;
