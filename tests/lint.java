//DEPS com.puppycrawl.tools:checkstyle:12.3.1
//JAVA 17+
//RUNTIME_OPTIONS -XX:TieredStopAtLevel=1 -XX:+UseSerialGC

import com.puppycrawl.tools.checkstyle.Main;
import java.io.IOException;
import java.nio.file.Path;

/** Runs Checkstyle on all Java code, the tests included. */
final class lint {
    private lint() {}

    public static void main(String... args) throws IOException {
        Path home = Path.of(System.getProperty("topo.home", "")).toAbsolutePath();
        Main.main(
                "-c",
                home.resolve("tests/checkstyle.xml").toString(),
                "--exclude",
                home.resolve("tests/fixtures").toString(),
                home.resolve("scripts").toString(),
                home.resolve("tests").toString());
    }
}
