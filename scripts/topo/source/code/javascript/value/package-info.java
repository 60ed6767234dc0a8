//SOURCES Bag.java Call.java Closure.java Data.java Declared.java Handle.java Instance.java Items.java Link.java
//SOURCES ProjectClass.java Regex.java Scalar.java Scope.java Syntax.java Term.java Text.java Value.java
//SOURCES ../../model/package-info.java

/** What is known of a JavaScript value without running any code, and the scopes that hold such values. */
package topo.source.code.javascript.value;
