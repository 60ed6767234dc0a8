//JAVA 17+
//NOINTEGRATIONS
//COMPILE_OPTIONS -encoding UTF-8 -proc:none -XDstringConcat=inline
//COMPILE_OPTIONS -J-XX:TieredStopAtLevel=1 -J-XX:+UseSerialGC -J-Xms256m
//RUNTIME_OPTIONS -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:-UsePerfData -Xss16m
//RUNTIME_OPTIONS -Dslf4j.internal.verbosity=ERROR --enable-native-access=ALL-UNNAMED

// How Java compiles and runs the library and every script. A run is short, so starting fast matters most.
// Native access is for the parsers of source code.
