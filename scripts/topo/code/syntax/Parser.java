package topo.code.syntax;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import topo.base.BadInput;

/** Parses files, from any number of threads. A grammar is loaded when its first file comes. */
public final class Parser {
    private record Dialect(Language language, boolean jsx) {}

    private final Map<Dialect, Grammar> grammars = new ConcurrentHashMap<>();

    /** A file with syntax errors still gives a tree, with {@code ERROR} nodes in it. */
    public SourceFile parse(String path, Language language, String text) {
        SourceFile file = new SourceFile(path, language, text);
        grammars.computeIfAbsent(new Dialect(language, path.endsWith(".tsx")), Parser::load)
                .parse(file);
        return file;
    }

    private static Grammar load(Dialect dialect) {
        try {
            return new Grammar(dialect.language(), dialect.jsx());
        } catch (LinkageError e) {
            throw new BadInput(
                    "the " + dialect.language().title() + " parser",
                    "its native library does not load: " + (e.getCause() == null ? e : e.getCause()).getMessage() + ".",
                    "It needs Linux with glibc, macOS or Windows, and a temporary folder that allows programs:"
                            + " name one with JAVA_TOOL_OPTIONS=-Djava.io.tmpdir=FOLDER.");
        }
    }
}
