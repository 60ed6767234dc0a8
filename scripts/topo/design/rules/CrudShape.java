package topo.design.rules;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import topo.base.cli.Finding;
import topo.base.cli.Finding.Severity;
import topo.base.text.Names;
import topo.tools.Tool;
import topo.tools.Toolset;

/**
 * Categories that sort calls into create, read, update and delete, by their names or by what they hold. Reads apart
 * from writes, and deletions apart from both, are a matter of permission and no fault.
 */
final class CrudShape implements Rule {
    private static final String CREATE = "create";
    private static final String UPDATE = "update";
    private static final Map<String, Set<String>> VERBS = Map.of(
            CREATE,
            Words.of("create creation creator add new make insert post register provision"),
            "read",
            Words.of("read reader get getter list fetch view retrieve retrieval query show browse find lookup look"),
            UPDATE,
            Words.of("update updater edit editor modify modification change alter patch put set write writer mutate"
                    + " mutation amend revise"),
            "delete",
            Words.of("delete deletion deleter remove removal destroy purge erase drop discard"));
    private static final String HINT = "Go back to the consumer's tasks, and group what each task needs.";

    @Override
    public Stream<Finding> check(Toolset design) {
        List<Finding> findings = new ArrayList<>();
        Map<Set<String>, List<Tool>> bySubject = new LinkedHashMap<>();
        List<Tool> named =
                design.tools().stream().filter(tool -> !verb(tool).isEmpty()).toList();
        named.forEach(tool -> bySubject
                .computeIfAbsent(subject(tool), key -> new ArrayList<>())
                .add(tool));
        bySubject.forEach((subject, tools) -> {
            if (subject.isEmpty() || isCrud(tools)) {
                findings.add(finding(
                        Severity.ERROR,
                        tools,
                        subject.isEmpty()
                                ? "the name is a CRUD verb and no more."
                                : "they are one thing split by CRUD verbs."));
            }
        });
        if (findings.isEmpty()
                && isCrud(named)
                && named.size() * 4 >= design.tools().size() * 3) {
            findings.add(finding(Severity.WARNING, named, "nearly every name is a CRUD verb and a thing."));
        }
        for (Tool creator : findings.isEmpty() ? design.tools() : List.<Tool>of()) {
            design.tools().stream()
                    .filter(updater -> Words.overlap(entities(creator, "POST"), entities(updater, "PUT|PATCH")) > 0.5)
                    .forEach(updater -> findings.add(finding(
                            Severity.ERROR,
                            List.of(creator, updater),
                            "one only creates the things that the other only updates.")));
        }
        return findings.stream();
    }

    private static boolean isCrud(List<Tool> tools) {
        Set<String> verbs = tools.stream().map(CrudShape::verb).collect(Collectors.toSet());
        return verbs.size() >= 3 || verbs.containsAll(Set.of(CREATE, UPDATE));
    }

    /** The CRUD verb that begins or ends its name; else empty. */
    private static String verb(Tool tool) {
        List<String> words = Names.words(tool.name());
        List<String> meant = words.stream()
                .filter(word -> !Words.GENERIC.containsAll(Words.of(word)))
                .toList();
        for (String word : meant.isEmpty() ? meant : List.of(meant.get(0), meant.get(meant.size() - 1))) {
            for (Map.Entry<String, Set<String>> verb : VERBS.entrySet()) {
                if (verb.getValue().containsAll(Words.of(word))) {
                    return verb.getKey();
                }
            }
        }
        return "";
    }

    private static Set<String> subject(Tool tool) {
        Set<String> words = Words.of(tool.name());
        words.removeAll(VERBS.getOrDefault(verb(tool), Set.of()));
        words.removeAll(Words.GENERIC);
        words.removeAll(Words.of("up existing"));
        return words;
    }

    /** What a tool acts on, if it acts on several things and only with these methods. */
    private static Set<String> entities(Tool tool, String methods) {
        Set<String> entities = tool.calls().stream()
                .map(action -> action.profile().resource().entity())
                .collect(Collectors.toSet());
        boolean pure = tool.calls().stream()
                .allMatch(action -> action.operation().method().matches(methods)
                        && action.profile().resource().verb().isEmpty());
        return pure && entities.size() > 1 ? entities : Set.of();
    }

    private static Finding finding(Severity severity, List<Tool> tools, String message) {
        return new Finding(
                "crud-shape",
                severity,
                String.join(", ", tools.stream().map(Tool::name).toList()),
                message,
                HINT);
    }
}
