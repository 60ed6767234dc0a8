package topo.code;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import topo.code.syntax.Language;

/** The arguments of every script that scans a folder. A picocli mixin. */
public final class ScanOptions {
    @Parameters(index = "0", paramLabel = "DIR", description = "The folder of source code. None of it is run.")
    private String folder = "";

    @Option(
            names = "--language",
            paramLabel = "L",
            split = ",",
            order = 1,
            description = "Read only this: typescript, javascript, python, go, java, rust or r. Repeatable.")
    private List<String> languages = new ArrayList<>();

    @Option(
            names = "--focus",
            paramLabel = "WORDS",
            order = 2,
            description = "Keep what has one of the words in its name, path, module or docs.")
    private String focus = "";

    /** A relative folder is looked for from the current one, then from the project's root. */
    public Path folder(Path root) {
        // A model quotes its arguments, so no shell has expanded a leading ~.
        Path typed = Path.of(folder.startsWith("~/") ? System.getProperty("user.home") + folder.substring(1) : folder);
        return Files.exists(typed) || !Files.exists(root.resolve(typed)) ? typed : root.resolve(typed);
    }

    /** A folder without source in the languages asked for is refused. */
    public Scan scan(Path root, Consumer<String> progress) {
        Scan scan = Scanner.scanAny(folder(root), languages(), progress);
        if (scan.project().files().isEmpty()) {
            throw Advice.nothingFound(folder(root), scan, languages());
        }
        return scan;
    }

    public Set<Language> languages() {
        return languages.stream().map(Language::named).collect(Collectors.toSet());
    }

    public Focus focus() {
        return Focus.of(focus);
    }
}
