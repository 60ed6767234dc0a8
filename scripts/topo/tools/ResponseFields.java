package topo.tools;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import topo.api.Direction;
import topo.api.Operation;
import topo.api.Reply;
import topo.api.Schemas;
import topo.api.Shape;
import topo.api.survey.Paging;
import topo.api.survey.Traits;
import topo.base.Json;
import topo.base.text.Names;

/** The fields of responses, as dotted paths that pass through lists: {@code items.user.login}. */
public final class ResponseFields {
    private static final int MOST_OF_AN_ITEM = 20;
    private static final int MOST_OF_A_RECORD = 32;
    private static final int SMALL_OBJECT = 6;
    private static final int MOST_IN_AN_ENVELOPE = 8;
    private static final List<String> HANDLES = List.of("id", "login", "name", "key", "slug", "ref", "sha", "title");
    private static final Set<String> LINKS_FOR_PEOPLE =
            Set.of("html", "web", "target", "details", "download", "receipt", "hosted");
    private static final Set<String> CORE = Set.copyOf(Names.words(
            "name title subject key login sha ts status state type body text message description summary content"
                    + " filename email path amount total currency user author labels tags"));

    private final Schemas schemas;
    private final IdentityHashMap<Shape, List<String>> suggestions = new IdentityHashMap<>();

    private final Map<String, Integer> worths = new HashMap<>();
    private final IdentityHashMap<Shape, Map<String, JsonNode>> known = new IdentityHashMap<>();

    public ResponseFields(Schemas schemas) {
        this.schemas = schemas;
    }

    /** The rest of each path that leads into a field. */
    public static List<String> below(String field, List<String> paths) {
        String start = field + ".";
        List<String> inner = new ArrayList<>();
        for (String path : paths) {
            if (path.startsWith(start)) {
                inner.add(path.substring(start.length()));
            }
        }
        return inner;
    }

    /** The shape at a path of an operation's result. */
    public Optional<Shape> find(Operation operation, String path) {
        return operation.result().flatMap(reply -> find(reply.schema(), path));
    }

    /** The top-level fields of a value, or of its items. */
    public Map<String, JsonNode> fields(JsonNode schema) {
        return known.computeIfAbsent(schemas.element(schema), shape -> schemas.allFields(shape, Direction.RESPONSE));
    }

    /** So many of these names, those that a caller most often wants first. */
    public List<String> best(Collection<String> names, int most) {
        return names.stream()
                .sorted(Comparator.comparingInt(name -> -worthOf(name)))
                .limit(most)
                .toList();
    }

    /** What to return when the designer has not chosen: ids, names and state first, links last. None means all. */
    List<String> suggested(Operation operation) {
        JsonNode schema = operation.result().map(Reply::schema).orElse(Json.NODES.missingNode());
        List<String> chosen = suggestions.computeIfAbsent(schemas.shape(schema), shape -> {
            Map<String, JsonNode> fields = fields(schema);
            List<String> paths = paths(fields, shape.isArray() ? MOST_OF_AN_ITEM : MOST_OF_A_RECORD, !shape.isArray());
            return paths.equals(List.copyOf(fields.keySet())) ? List.of() : paths;
        });
        return chosen.isEmpty() ? chosen : withPaging(chosen, operation);
    }

    /** The field that leads to the next page is always returned. */
    List<String> withPaging(List<String> chosen, Operation operation) {
        List<String> all = new ArrayList<>(chosen);
        Paging.of(operation, schemas)
                .map(Paging::nextField)
                .filter(next ->
                        !next.isEmpty() && chosen.stream().noneMatch(path -> (next + ".").startsWith(path + ".")))
                .ifPresent(all::add);
        return all;
    }

    private Optional<Shape> find(JsonNode schema, String path) {
        Map<String, JsonNode> fields = fields(schema);
        if (fields.containsKey(path)) {
            return Optional.of(schemas.shape(fields.get(path)));
        }
        int dot = path.indexOf('.');
        JsonNode inner = dot < 0 ? null : fields.get(path.substring(0, dot));
        return inner == null ? Optional.empty() : find(inner, path.substring(dot + 1));
    }

    /** The best fields. At the top of a reply, its lists and the object in its envelope are chosen from in turn. */
    private List<String> paths(Map<String, JsonNode> fields, int most, boolean top) {
        boolean envelope = top && fields.size() <= MOST_IN_AN_ENVELOPE;
        Set<String> best = fields.keySet().stream()
                .filter(name -> fields.size() <= MOST_IN_AN_ENVELOPE || worthOf(name) > 0)
                .sorted(Comparator.comparingInt(name -> -worthOf(name)))
                .limit(most)
                .collect(Collectors.toSet());
        boolean hasList = fields.values().stream()
                .anyMatch(field ->
                        schemas.shape(field).isArray() && !fields(field).isEmpty());
        List<String> paths = new ArrayList<>();
        for (Map.Entry<String, JsonNode> field : fields.entrySet()) {
            if (best.contains(field.getKey())) {
                Map<String, JsonNode> inner = fields(field.getValue());
                boolean listed = schemas.shape(field.getValue()).isArray();
                List<String> parts = inner.size() <= SMALL_OBJECT || mayBeText(field.getValue())
                        ? List.of()
                        : envelope && (listed || !hasList)
                                ? paths(inner, listed ? MOST_OF_AN_ITEM : MOST_OF_A_RECORD, false)
                                : top && listed && !inner.containsKey("id")
                                        ? paths(inner, MOST_IN_AN_ENVELOPE, false)
                                        : HANDLES.stream()
                                                .filter(inner::containsKey)
                                                .limit(2)
                                                .toList();
                boolean whole = parts.isEmpty() || parts.equals(List.copyOf(inner.keySet()));
                paths.addAll(
                        whole
                                ? List.of(field.getKey())
                                : parts.stream()
                                        .map(part -> field.getKey() + "." + part)
                                        .toList());
            }
        }
        return paths;
    }

    /** Such a field holds an id unless the call asks for the object. */
    private boolean mayBeText(JsonNode field) {
        return schemas.element(field).variants().stream()
                .anyMatch(variant -> schemas.shape(variant).types().contains("string"));
    }

    private int worthOf(String name) {
        return worths.computeIfAbsent(name, ResponseFields::worth);
    }

    private static int worth(String name) {
        List<String> words = Names.words(name);
        String last = words.isEmpty() ? "" : words.get(words.size() - 1);
        if (last.equals("url") && (words.size() == 1 || LINKS_FOR_PEOPLE.contains(words.get(0)))) {
            return words.size() == 1 ? 1 : 3;
        }
        if (name.startsWith("_")
                || name.equals("node_id")
                || Set.of("url", "links", "href", "etag").contains(last)) {
            return 0;
        }
        if (Traits.isId(name) || CORE.contains(String.join("", words))) {
            return words.size() == 1 ? 5 : 4;
        }
        return (words.size() == 2 && words.stream().anyMatch(CORE::contains))
                        || words.contains("period")
                        || name.matches("(?i)(created|updated).*")
                ? 3
                : words.size() == 1 ? 2 : 1;
    }
}
