//DEPS info.picocli:picocli:4.7.7
//SOURCES Finding.java Page.java Progress.java Script.java
//SOURCES ../io/package-info.java ../text/package-info.java
//JAVA 17+
//COMPILE_OPTIONS -encoding UTF-8 -proc:none -XDstringConcat=inline -J-XX:TieredStopAtLevel=1 -J-XX:+UseSerialGC
//RUNTIME_OPTIONS -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:-UsePerfData -Xss16m
//RUNTIME_OPTIONS -Dslf4j.internal.verbosity=ERROR

/** What every script shares: options, exit codes, findings and paging. */
package topo.cli;
