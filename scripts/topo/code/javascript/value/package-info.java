//SOURCES Closure.java Data.java Declared.java Handle.java Instance.java JsArray.java JsCall.java JsObject.java
//SOURCES JsScope.java JsString.java JsSyntax.java JsValue.java Link.java ProjectClass.java Regex.java Scalar.java
//SOURCES Symbolic.java

/** What is known of a JavaScript value without running any code, and the scopes that hold such values. */
package topo.code.javascript.value;
