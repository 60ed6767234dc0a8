package topo.tools;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import topo.api.Direction;
import topo.api.Operation;
import topo.api.Reply;
import topo.api.Schemas;
import topo.api.Shape;
import topo.survey.Paging;
import topo.survey.Traits;
import topo.text.Names;

/** The fields of responses, as dotted paths that pass through lists: {@code items.user.login}. */
public final class ResponseFields {
    private static final int MOST_OF_AN_ITEM = 16;
    private static final int MOST_OF_A_RECORD = 32;
    private static final int SMALL_OBJECT = 6;
    private static final int MOST_IN_AN_ENVELOPE = 8;
    private static final List<String> HANDLES = List.of("id", "login", "name", "key", "slug", "ref", "sha", "title");
    private static final Set<String> CORE = Set.copyOf(Names.words("name title subject key login sha status state "
            + "type body text message description summary email path amount total currency user author labels tags"));

    private final Schemas schemas;
    private final Map<Shape, List<String>> ofItems = new IdentityHashMap<>();
    private final Map<Shape, List<String>> ofRecords = new IdentityHashMap<>();

    private final Map<String, Integer> worths = new HashMap<>();
    private final Map<Shape, Map<String, JsonNode>> known = new IdentityHashMap<>();

    public ResponseFields(Schemas schemas) {
        this.schemas = schemas;
    }

    /** The shape at a path of an operation's result. */
    public Optional<Shape> find(Operation operation, String path) {
        return operation.result().flatMap(reply -> find(reply.schema(), path));
    }

    /** The top-level fields of a value, or of its items. */
    public Map<String, JsonNode> fields(JsonNode schema) {
        return known.computeIfAbsent(schemas.element(schema), shape -> schemas.allFields(shape, Direction.RESPONSE));
    }

    /** What to return when the designer has not chosen: ids, names and state first, links last. None means all. */
    List<String> suggested(Operation operation) {
        JsonNode schema = operation.result().map(Reply::schema).orElse(null);
        if (schema == null) {
            return List.of();
        }
        Map<String, JsonNode> fields = fields(schema);
        List<String> chosen = new ArrayList<>();
        boolean envelope = !schemas.shape(schema).isArray() && fields.size() <= MOST_IN_AN_ENVELOPE;
        if (envelope) {
            fields.forEach((name, field) -> {
                List<String> inner = of(field);
                chosen.addAll(
                        inner.isEmpty()
                                ? List.of(name)
                                : inner.stream().map(path -> name + "." + path).toList());
            });
        } else {
            chosen.addAll(of(schema));
        }
        if (chosen.isEmpty() || chosen.equals(List.copyOf(fields.keySet()))) {
            return List.of();
        }
        return withPaging(chosen, operation);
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

    private List<String> of(JsonNode schema) {
        boolean listed = schemas.shape(schema).isArray();
        return (listed ? ofItems : ofRecords)
                .computeIfAbsent(
                        schemas.element(schema),
                        shape -> chosen(fields(schema), listed ? MOST_OF_AN_ITEM : MOST_OF_A_RECORD));
    }

    private List<String> chosen(Map<String, JsonNode> fields, int most) {
        List<String> best = fields.keySet().stream()
                .filter(name -> fields.size() <= most / 2 || worths.computeIfAbsent(name, ResponseFields::worth) > 0)
                .sorted(Comparator.comparingInt(name -> -worths.computeIfAbsent(name, ResponseFields::worth)))
                .limit(most)
                .toList();
        List<String> paths = new ArrayList<>();
        fields.forEach((name, field) -> paths.addAll(best.contains(name) ? handles(name, field) : List.of()));
        return paths.equals(List.copyOf(fields.keySet())) ? List.of() : paths;
    }

    /** A large object inside another is returned by what names it. */
    private List<String> handles(String name, JsonNode field) {
        Set<String> inner = fields(field).keySet();
        List<String> handles = HANDLES.stream()
                .filter(inner::contains)
                .limit(2)
                .map(key -> name + "." + key)
                .toList();
        return inner.size() <= SMALL_OBJECT || handles.isEmpty() ? List.of(name) : handles;
    }

    private static int worth(String name) {
        List<String> words = Names.words(name);
        String last = words.isEmpty() ? "" : words.get(words.size() - 1);
        if (words.equals(List.of("html", "url")) || words.equals(List.of("url"))) {
            return words.size() + 1;
        }
        if (name.startsWith("_")
                || name.equals("node_id")
                || Set.of("url", "links", "href", "etag").contains(last)) {
            return 0;
        }
        if (Traits.isId(name) || CORE.contains(String.join("", words))) {
            return words.size() == 1 ? 5 : 4;
        }
        return CORE.contains(last) || name.matches("(?i)(created|updated).*") ? 3 : words.size() == 1 ? 2 : 1;
    }
}
