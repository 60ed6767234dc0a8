package topo.code.servers;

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
import topo.base.Json;
import topo.base.text.Prose;
import topo.code.servers.value.Contexts;
import topo.code.servers.value.Evaluator;
import topo.code.servers.value.Scope;
import topo.code.servers.value.Value;
import topo.code.syntax.Node;
import topo.code.syntax.Place;
import topo.code.syntax.Project;

/** Collects the tools that the readers find. */
final class ToolCollector {
    private static final int QUOTED = 70;

    final Evaluator values;

    private final Contexts contexts;
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Map<Place, Set<String>> doubts = new TreeMap<>();

    private record Entry(Node site, ToolBuilder draft) {}

    ToolCollector(Project project) {
        values = new Evaluator(project);
        contexts = new Contexts(project, values);
    }

    /** A declaration in a loop or in a helper stands for as many tools as there are ways to reach it. */
    List<Scope> scopes(Node site, Function<Scope, Value> name) {
        return contexts.of(site, scope -> name.apply(scope).isText());
    }

    void add(Node site, Value name, Consumer<ToolBuilder> fill) {
        if (name.text().isEmpty()) {
            doubt(site, "a tool's name is not known in " + quoted(site));
            return;
        }
        ToolBuilder draft = new ToolBuilder(name.text(), site);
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
