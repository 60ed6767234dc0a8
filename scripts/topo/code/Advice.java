package topo.code;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import topo.api.Unread;
import topo.base.BadInput;
import topo.base.text.Prose;
import topo.code.facts.CommittedSpec;
import topo.code.files.SourceTree;
import topo.code.syntax.Language;

/** What to tell the user of a folder with too much source, or with none. */
final class Advice {
    static final int MANY_FILES = 10_000;
    static final String AMEND =
            "Write what the files with its routes state as OpenAPI, and give that to fetch_spec --amend FILE.";

    private static final int LISTED = 5;

    private Advice() {}

    static String narrowing(SourceTree tree) {
        int depth = 1;
        Map<String, Long> folders = folders(tree, depth);
        while (folders.size() == 1 && depth < LISTED) {
            folders = folders(tree, ++depth);
        }
        List<String> largest = folders.entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .map(folder -> folder.getKey() + " (" + Prose.number(folder.getValue()) + ")")
                .toList();
        return "Narrow the scan with --language or --focus"
                + (largest.isEmpty() ? "." : ", or give one folder: " + Prose.some(largest, LISTED) + ".");
    }

    /** The refusal of a folder that offers nothing. No languages means that all were read. */
    static BadInput nothingFound(Path folder, Scan scan, Set<Language> asked) {
        SourceTree tree = scan.tree();
        List<String> others = tree.sources().values().stream()
                .filter(language -> !asked.isEmpty() && !asked.contains(language))
                .distinct()
                .map(Language::id)
                .toList();
        if (!others.isEmpty()) {
            return new BadInput(
                    folder,
                    "it has no source in the language asked for.",
                    "Leave out --language, or give one that it has: " + String.join(", ", others) + ".");
        }
        if (!scan.unread().isEmpty() || !scan.project().files().isEmpty()) {
            String why = scan.unread().isEmpty()
                    ? "If its " + Prose.count(scan.project().files().size(), "source file")
                            + " serve an API, the scanner does not know the framework."
                    : scan.unread().stream().map(Unread::line).collect(Collectors.joining(" "));
            return new BadInput(folder, "no endpoint was read from it. " + why, withSpecs(scan.specs(), folder, AMEND));
        }
        List<String> leftOut = tree.omitted().entrySet().stream()
                .map(entry -> entry.getKey() + " (" + entry.getValue().label() + ")")
                .toList();
        String remedy = "Give the folder that holds the project's source."
                + (leftOut.isEmpty()
                        ? ""
                        : " Left out, and read only as the folder given: " + Prose.some(leftOut, LISTED) + ".")
                + " For an API in another language: " + AMEND;
        return new BadInput(
                folder,
                "it has no source files in " + String.join(", ", Language.ids()) + ".",
                withSpecs(scan.specs(), folder, remedy));
    }

    /** A spec that is there already is the shorter way. */
    private static String withSpecs(List<CommittedSpec> specs, Path folder, String remedy) {
        List<String> files = specs.stream()
                .map(spec -> folder.resolve(spec.path()).toString())
                .toList();
        return files.isEmpty()
                ? remedy
                : "It holds an OpenAPI file, which /mcp-topo takes as its source: " + String.join(", ", files)
                        + ". Otherwise: " + remedy;
    }

    private static Map<String, Long> folders(SourceTree tree, int depth) {
        return tree.sources().keySet().stream()
                .map(path -> List.of(path.split("/")))
                .filter(parts -> parts.size() > 1)
                .map(parts -> String.join("/", parts.subList(0, Math.min(depth, parts.size() - 1))))
                .collect(Collectors.groupingBy(path -> path, TreeMap::new, Collectors.counting()));
    }
}
