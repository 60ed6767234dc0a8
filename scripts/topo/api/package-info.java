//SOURCES Api.java ApiDocument.java AuthScheme.java Body.java Conversions.java Direction.java Discriminator.java
//SOURCES Effect.java Merges.java Operation.java Parameter.java Reply.java Risk.java Schemas.java Server.java Shape.java
//SOURCES ShapeBuilder.java Unread.java

/** The API model, as records. It knows nothing of where an API came from. */
package topo.api;
