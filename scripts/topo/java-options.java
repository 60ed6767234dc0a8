//JAVA 17+
//NOINTEGRATIONS
//COMPILE_OPTIONS -encoding UTF-8 -proc:none -XDstringConcat=inline
//COMPILE_OPTIONS -J-XX:TieredStopAtLevel=1 -J-XX:+UseSerialGC -J-Xms256m
//RUNTIME_OPTIONS -XX:+UseSerialGC -XX:MaxTenuringThreshold=1 -XX:TieredStopAtLevel=1 -XX:-UsePerfData -Xss16m
//RUNTIME_OPTIONS -Dslf4j.internal.verbosity=ERROR --enable-native-access=ALL-UNNAMED

// How Java compiles and runs the library and every script. A run is short, so starting fast matters most.
// What outlives one collection is mostly the API, which stays to the end and is not worth copying again.
// Native access is for the parsers of source code.
