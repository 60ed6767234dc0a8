//SOURCES BadCall.java BaseUrl.java Bodies.java CallCheck.java ClientGrant.java Credential.java InputValue.java
//SOURCES Invocation.java Multipart.java PathFiller.java Payload.java Percent.java Request.java Requests.java
//SOURCES Secrets.java Style.java ValueCheck.java ValueReader.java Variants.java Xml.java

/** Checks a tool call against its action, and turns it into the exact request. Nothing here sends anything. */
package topo.runtime.request;
