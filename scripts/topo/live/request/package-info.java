//SOURCES Arguments.java BadCall.java BaseUrl.java Bodies.java Credential.java Invocation.java Multipart.java
//SOURCES PathTemplate.java Payload.java Percent.java Request.java Requests.java Secrets.java Style.java Value.java
//SOURCES ValueCheck.java Variants.java Xml.java
//SOURCES ../../http/package-info.java ../../tools/package-info.java ../../workflow/package-info.java

/** Checks a tool call against its action, and turns it into the exact request. Nothing here sends anything. */
package topo.live.request;
