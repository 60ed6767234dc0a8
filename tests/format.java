//DEPS com.palantir.javaformat:palantir-java-format:2.103.0
//JAVA 17+
//RUNTIME_OPTIONS --add-exports=jdk.compiler/com.sun.tools.javac.api=ALL-UNNAMED
//RUNTIME_OPTIONS --add-exports=jdk.compiler/com.sun.tools.javac.code=ALL-UNNAMED
//RUNTIME_OPTIONS --add-exports=jdk.compiler/com.sun.tools.javac.file=ALL-UNNAMED
//RUNTIME_OPTIONS --add-exports=jdk.compiler/com.sun.tools.javac.main=ALL-UNNAMED
//RUNTIME_OPTIONS --add-exports=jdk.compiler/com.sun.tools.javac.parser=ALL-UNNAMED
//RUNTIME_OPTIONS --add-exports=jdk.compiler/com.sun.tools.javac.tree=ALL-UNNAMED
//RUNTIME_OPTIONS --add-exports=jdk.compiler/com.sun.tools.javac.util=ALL-UNNAMED
//RUNTIME_OPTIONS -XX:TieredStopAtLevel=1 -XX:+UseSerialGC

import com.palantir.javaformat.java.Formatter;
import com.palantir.javaformat.java.FormatterException;
import com.palantir.javaformat.java.JavaFormatterOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Formats the given Java files in place and tidies their imports. JBang's directives stay as they are. */
final class format {
    private static final Pattern DIRECTIVES = Pattern.compile("(?://[A-Z].*\n|\n)*");

    private format() {}

    public static void main(String... files) throws IOException {
        Formatter formatter = Formatter.createFormatter(JavaFormatterOptions.builder()
                .style(JavaFormatterOptions.Style.PALANTIR)
                .build());
        for (String file : files) {
            String source = Files.readString(Path.of(file));
            Matcher directives = DIRECTIVES.matcher(source);
            int code = directives.lookingAt() ? directives.end() : 0;
            try {
                Files.writeString(
                        Path.of(file),
                        source.substring(0, code) + formatter.formatSourceAndFixImports(source.substring(code)));
            } catch (FormatterException e) {
                System.err.println(file + ":" + e.getMessage());
            }
        }
    }
}
