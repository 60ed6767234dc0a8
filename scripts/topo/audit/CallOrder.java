package topo.audit;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import topo.audit.score.ToolArgument;
import topo.base.Json;
import topo.base.text.Names;
import topo.code.Feature;
import topo.code.model.RoutePaths;

/** Which tool must be called before which: the one that lists or makes a thing, before those that need its key. */
public final class CallOrder {
    private static final List<String> KEY_WORDS = List.of("id", "ids", "uuid", "slug", "key", "name");
    private static final List<String> SUPPLYING_VERBS = List.of("list", "search", "find", "create");

    /** The tool needs what the other one gives. Both are tool names. */
    public record Edge(String tool, String needs, String reason) {}

    private final Map<String, List<Edge>> edges = new HashMap<>();
    private final Map<String, Candidate> suppliers = new HashMap<>();

    /** A reviewer's edges are taken as given, even to a candidate that is no tool; a found one never closes a cycle. */
    CallOrder(List<Candidate> tools, Map<String, String> namesById) {
        for (Candidate tool : tools) {
            supplies(tool).forEach(key -> suppliers.putIfAbsent(key, tool));
            for (String id : Json.texts(tool.correction().path("depends_on"))) {
                add(new Edge(tool.name(), namesById.getOrDefault(id, id), "set in review"));
            }
        }
        for (Candidate tool : tools) {
            for (ToolArgument input : tool.correction().has("depends_on")
                    ? List.<ToolArgument>of()
                    : tool.call().inputs()) {
                supplier(tool.feature(), input)
                        .filter(other -> !reaches(other.name(), tool.name()))
                        .filter(other -> of(tool.name()).stream()
                                .noneMatch(edge -> edge.needs().equals(other.name())))
                        .ifPresent(other -> add(new Edge(tool.name(), other.name(), "gives " + input.name())));
            }
        }
    }

    public List<Edge> of(String tool) {
        return edges.getOrDefault(tool, List.of());
    }

    /** Whether one tool is the other, or needs it by some way. */
    public boolean reaches(String from, String to) {
        Set<String> seen = new HashSet<>(Set.of(from));
        Deque<String> open = new ArrayDeque<>(seen);
        while (!open.isEmpty()) {
            of(open.pop()).stream().map(Edge::needs).filter(seen::add).forEach(open::push);
        }
        return seen.contains(to);
    }

    private void add(Edge edge) {
        edges.computeIfAbsent(edge.tool(), tool -> new ArrayList<>()).add(edge);
    }

    /** The keys under which a tool is looked up: its route, its verb with its noun, and the type that it returns. */
    private static List<String> supplies(Candidate tool) {
        List<String> keys = new ArrayList<>();
        List<String> words = Names.words(tool.name());
        keys.add(words.get(0) + " " + Names.singular(String.join("_", words.subList(1, words.size()))));
        if (tool.feature().is(Feature.Kind.ROUTE)) {
            keys.add(tool.feature().httpMethod() + " "
                    + RoutePaths.shape(tool.feature().name()));
        } else {
            keys.add("type " + title(tool.feature().handler().response()));
        }
        return keys;
    }

    private Optional<Candidate> supplier(Feature feature, ToolArgument input) {
        List<String> keys = new ArrayList<>();
        int variable = feature.name().indexOf("/{" + input.sourceName() + "}");
        if (input.in().equals("path") && variable > 0) {
            String collection = RoutePaths.shape(feature.name().substring(0, variable));
            keys.addAll(List.of("GET " + collection, "POST " + collection));
        }
        List<String> words = Names.words(input.name());
        boolean isKey = words.size() > 1 && KEY_WORDS.contains(words.get(words.size() - 1));
        String noun = Names.singular(String.join("_", isKey ? words.subList(0, words.size() - 1) : words));
        if (input.required() && (isKey || input.schema().path("type").asText().equals("string"))) {
            SUPPLYING_VERBS.forEach(verb -> keys.add(verb + " " + noun));
        }
        if (input.required() && !title(input.schema()).isEmpty()) {
            keys.add("type " + title(input.schema()));
        }
        return keys.stream().filter(suppliers::containsKey).findFirst().map(suppliers::get);
    }

    private static String title(JsonNode schema) {
        return schema.path("type").asText().equals("object")
                ? schema.path("title").asText("")
                : "";
    }
}
