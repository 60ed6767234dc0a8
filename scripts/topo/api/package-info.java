//SOURCES Api.java ApiDocument.java AuthScheme.java Body.java Direction.java Effect.java Merges.java Operation.java
//SOURCES Parameter.java Reply.java Risk.java Schemas.java Server.java Shape.java ShapeBuilder.java Unread.java

/** The API model, as records. It knows nothing of where an API came from. */
package topo.api;
