//JAVA 17+
//COMPILE_OPTIONS -encoding UTF-8 -proc:none -XDstringConcat=inline -J-XX:TieredStopAtLevel=1 -J-XX:+UseSerialGC
//RUNTIME_OPTIONS -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:-UsePerfData -Xss16m
//RUNTIME_OPTIONS -Dslf4j.internal.verbosity=ERROR

// How Java compiles and runs the library and every script. A run is short, so starting fast matters most.
