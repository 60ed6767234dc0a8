package topo.gap.source;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import topo.gap.source.value.Contexts;
import topo.gap.source.value.Evaluator;
import topo.gap.source.value.Scope;
import topo.gap.source.value.Value;
import topo.io.Json;
import topo.source.code.syntax.Node;
import topo.source.code.syntax.Place;
import topo.source.code.syntax.Project;
import topo.text.Prose;

/** Collects the tools that the readers find. */
final class Catalog {
    private static final int QUOTED = 70;

    final Evaluator values;

    private final Contexts contexts;
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Map<Place, Set<String>> doubts = new TreeMap<>();

    private record Entry(Node site, Draft draft) {}

    Catalog(Project project) {
        values = new Evaluator(project);
        contexts = new Contexts(project, values);
    }

    /** A declaration in a loop or in a helper stands for as many tools as there are ways to reach it. */
    List<Scope> scopes(Node site, Function<Scope, Value> name) {
        return contexts.of(site, scope -> name.apply(scope).isText());
    }

    void add(Node site, Value name, Consumer<Draft> fill) {
        if (name.text().isEmpty()) {
            doubt(site, "a tool's name is not known in " + quoted(site));
            return;
        }
        Draft draft = new Draft(name.text(), site);
        fill.accept(draft);
        Entry first = entries.putIfAbsent(name.text(), new Entry(site, draft));
        if (first != null && first.draft().keepAgreed(draft)) {
            doubt(
                    site,
                    name.text() + " is declared differently at " + first.site().place());
        }
    }

    boolean has(String name) {
        return entries.containsKey(name);
    }

    void doubt(Node at, String what) {
        doubts.computeIfAbsent(at.place(), key -> new LinkedHashSet<>()).add(what);
    }

    ArrayNode tools() {
        return Json.array()
                .addAll(entries.values().stream()
                        .map(entry -> entry.draft().tool())
                        .toList());
    }

    /** A line a place, in the order of the files. */
    List<String> unresolved() {
        Map<Node, List<String>> users = new LinkedHashMap<>();
        entries.forEach((name, entry) -> entry.draft()
                .unknowns()
                .forEach(at ->
                        users.computeIfAbsent(at, key -> new ArrayList<>()).add(name)));
        users.forEach((at, names) -> doubt(at, quoted(at) + " could not be followed, for " + Prose.some(names, 3)));
        List<String> lines = new ArrayList<>();
        doubts.forEach((place, all) -> all.forEach(what -> lines.add(place + ": " + what)));
        return lines;
    }

    static String quoted(Node code) {
        return "`" + Prose.cut(Prose.oneLine(code.text()), QUOTED) + "`";
    }
}
