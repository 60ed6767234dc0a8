package topo.code;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import topo.base.BadInput;
import topo.base.text.Prose;
import topo.code.facts.CommittedSpec;
import topo.code.facts.UnreadRoutes;
import topo.code.files.SourceTree;
import topo.code.syntax.Language;

/** What to tell the user of a folder with too much source, or with none. */
final class Advice {
    static final int MANY_FILES = 10_000;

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

    static BadInput noSource(Path folder, SourceTree tree, Set<Language> wanted) {
        List<String> others = tree.sources().values().stream()
                .filter(language -> !wanted.contains(language))
                .distinct()
                .map(Language::id)
                .toList();
        if (!others.isEmpty()) {
            return new BadInput(
                    folder,
                    "it has no source in the language asked for.",
                    "Leave out --language, or give one that it has: " + String.join(", ", others) + ".");
        }
        Optional<UnreadRoutes> unread = UnreadRoutes.ofLanguage(tree.others(), 0);
        String problem = unread.map(UnreadRoutes::cause)
                .orElse("it has no source files in " + String.join(", ", Language.ids()));
        List<String> leftOut = tree.omitted().entrySet().stream()
                .map(entry -> entry.getKey() + " (" + entry.getValue().label() + ")")
                .toList();
        List<String> faults = tree.faults().entrySet().stream()
                .map(entry -> entry.getKey() + " (" + entry.getValue() + ")")
                .toList();
        String remedy = unread.map(UnreadRoutes::remedy)
                .orElse("Give the folder that holds the project's source."
                        + (leftOut.isEmpty()
                                ? ""
                                : " Left out, and read only as the folder given: " + Prose.some(leftOut, LISTED) + ".")
                        + (faults.isEmpty() ? "" : " Not read: " + Prose.some(faults, LISTED) + "."));
        return new BadInput(folder, problem + ".", withSpecs(CommittedSpec.in(tree, List.of()), folder, remedy));
    }

    /** A spec that is there already is the shorter way. */
    static String withSpecs(List<CommittedSpec> specs, Path folder, String remedy) {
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
