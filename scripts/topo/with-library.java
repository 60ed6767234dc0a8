//DEPS package-info.java
//SOURCES java-options.java

// A script sources this file to use the library, which JBang builds once for all of them.
