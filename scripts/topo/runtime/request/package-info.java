//SOURCES BadCall.java BaseUrl.java Bodies.java CallCheck.java Credential.java InputValue.java Invocation.java
//SOURCES Multipart.java PathFiller.java Payload.java Percent.java Request.java Requests.java Secrets.java Style.java
//SOURCES ValueCheck.java Variants.java Xml.java

/** Checks a tool call against its action, and turns it into the exact request. Nothing here sends anything. */
package topo.runtime.request;
