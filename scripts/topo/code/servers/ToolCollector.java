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
import topo.base.Json;
import topo.base.text.Prose;
import topo.code.syntax.Node;
import topo.code.syntax.Place;

/** Collects the tools that the readers find. */
final class ToolCollector {
    private static final int QUOTED = 70;

    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Map<Place, Set<String>> doubts = new TreeMap<>();

    private record Entry(Node site, ToolBuilder draft) {}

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

    /** Takes a definition as {@code tools/list} has it. */
    void define(Node site, Value tool) {
        add(
                site,
                tool.get("name"),
                draft -> draft.describe(tool.get("description"))
                        .hints(tool.get("annotations"))
                        .input(new WrittenSchemas(draft).of(tool.get("inputSchema"))));
    }

    /** Takes what a handler of {@code tools/list} returns, and gives whether all of it is known. */
    boolean listed(Node handler, List<Value> tools) {
        tools.stream().filter(tool -> tool.get("name").isText()).forEach(tool -> define(handler, tool));
        // A list that seems empty is most likely filled by code that was not followed.
        boolean whole = !tools.isEmpty()
                && tools.stream().allMatch(tool -> tool.get("name").isText());
        if (!whole) {
            doubt(
                    handler,
                    "the list of tools could not be followed, so every definition in the source counts as listed");
        }
        return whole;
    }

    /** Takes a definition that was found by a search, unless its tool is known already. */
    void found(Node site, Value tool) {
        if (tool.get("name").isText() && !has(tool.get("name").text())) {
            define(site, tool);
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
