package topo.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import topo.base.Json;
import topo.base.Limits;

/** Follows one document's references, and gives the {@link Shape} of any schema in it. Not for several threads. */
public final class Schemas {
    private static final String NAMED = "#/components/schemas/";
    private static final int MOST_HOPS = 64;

    private final JsonNode document;
    private final Map<String, JsonNode> targets = new HashMap<>();
    private final IdentityHashMap<JsonNode, Shape> shapes = new IdentityHashMap<>();
    private final Set<JsonNode> underWay = Collections.newSetFromMap(new IdentityHashMap<>());
    private final IdentityHashMap<JsonNode, List<JsonNode>> heirs = new IdentityHashMap<>();
    private final Map<String, JsonNode> references = new HashMap<>();
    private final Map<Direction, Map<Shape, Map<String, JsonNode>>> carried = new EnumMap<>(Direction.class);
    private final Merges merges = new Merges();
    private boolean heirsKnown;

    public Schemas(JsonNode document) {
        this.document = document;
    }

    /** The same document, for another thread. */
    Schemas afresh() {
        return new Schemas(document);
    }

    /** A schema with one keyword more. The source's own is not changed. */
    public static ObjectNode with(JsonNode schema, String keyword, JsonNode value) {
        ObjectNode extended = Json.object();
        extended.putArray("allOf").add(schema.isObject() ? schema : Json.object());
        return extended.set(keyword, value);
    }

    /** The node at the end of a chain of references, or a missing node if the chain is broken. */
    public JsonNode follow(JsonNode node) {
        JsonNode at = node;
        for (int hops = 0; at.path("$ref").isTextual(); hops++) {
            at = hops < MOST_HOPS ? target(at.path("$ref").asText()) : Json.NODES.missingNode();
        }
        return at;
    }

    public Shape shape(JsonNode node) {
        // Bare references to one target are one schema, and large APIs have thousands of them.
        boolean bare = node.size() == 1 && node.path("$ref").isTextual();
        JsonNode first = bare ? references.putIfAbsent(node.path("$ref").asText(), node) : null;
        JsonNode schema = first == null || underWay.contains(first) ? node : first;
        Shape known = shapes.get(schema);
        if (known != null) {
            return known;
        }
        if (!schema.isObject() || !underWay.add(schema)) {
            return new ShapeBuilder(this, Json.NODES.missingNode()).build();
        }
        try {
            if (underWay.size() > Limits.NESTING) {
                throw Limits.tooDeep("a chain of $ref and allOf in the API's schemas");
            }
            Shape shape = new ShapeBuilder(this, schema).build();
            shapes.put(schema, shape);
            return shape;
        } finally {
            underWay.remove(schema);
        }
    }

    /** A shape's own properties that travel in a direction. */
    public Map<String, JsonNode> fields(Shape shape, Direction direction) {
        if (shape.properties().isEmpty()) {
            return Map.of();
        }
        return carried.computeIfAbsent(direction, key -> new IdentityHashMap<>())
                .computeIfAbsent(shape, key -> {
                    Map<String, JsonNode> fields = new LinkedHashMap<>(shape.properties());
                    fields.values().removeIf(schema -> !direction.carries(shape(schema)));
                    return Collections.unmodifiableMap(fields);
                });
    }

    /** The fields of a shape and of its variants together. Where they share a name, the first one stands. */
    public Map<String, JsonNode> allFields(Shape shape, Direction direction) {
        if (shape.variants().isEmpty()) {
            return fields(shape, direction);
        }
        Map<String, JsonNode> fields = new LinkedHashMap<>(fields(shape, direction));
        shape.variants().forEach(variant -> fields(shape(variant), direction).forEach(fields::putIfAbsent));
        return fields;
    }

    /** What a request must have to be one of a shape's variants. A read-only field is never sent. */
    public List<String> needed(Shape variant, Shape whole) {
        return variant.required().stream()
                .filter(name -> Stream.of(variant, whole)
                        .flatMap(shape -> Stream.ofNullable(shape.properties().get(name)))
                        .allMatch(field -> Direction.REQUEST.carries(shape(field))))
                .toList();
    }

    /** The shape itself, or for a list the shape of its items. */
    public Shape element(JsonNode schema) {
        Shape shape = shape(schema);
        return shape.isArray() ? shape(shape.items()) : shape;
    }

    /** The source's schemas that were merged into a shape; only its own origin, if none were. */
    public List<JsonNode> parts(Shape shape) {
        return merges.parts(shape.origin());
    }

    JsonNode both(JsonNode earlier, JsonNode later) {
        return merges.of(earlier, later, this);
    }

    JsonNode target(String ref) {
        return targets.computeIfAbsent(
                ref, key -> key.startsWith("#/") ? find(key.substring(1)) : Json.NODES.missingNode());
    }

    /** A discriminator maps to a reference, or to a schema's name. */
    static String refTo(String mapped) {
        return mapped.startsWith("#") ? mapped : NAMED + mapped;
    }

    static String nameIn(String ref) {
        return ref.startsWith(NAMED) && ref.indexOf('/', NAMED.length()) < 0
                ? decoded(ref.substring(NAMED.length())).replace("~1", "/").replace("~0", "~")
                : "";
    }

    /** References to the named schemas that extend a base through {@code allOf}, and to those that extend them. */
    List<JsonNode> heirs(JsonNode base) {
        List<JsonNode> all = new ArrayList<>(directHeirs(base));
        Set<JsonNode> seen = new HashSet<>(all);
        for (int i = 0; i < all.size(); i++) {
            directHeirs(follow(all.get(i))).stream().filter(seen::add).forEach(all::add);
        }
        return all;
    }

    private List<JsonNode> directHeirs(JsonNode base) {
        if (!heirsKnown) {
            heirsKnown = true;
            for (Map.Entry<String, JsonNode> named :
                    document.path("components").path("schemas").properties()) {
                String ref = NAMED + named.getKey().replace("~", "~0").replace("/", "~1");
                for (JsonNode part : named.getValue().path("allOf")) {
                    heirs.computeIfAbsent(follow(part), key -> new ArrayList<>())
                            .add(Json.object().put("$ref", ref));
                }
            }
        }
        return heirs.getOrDefault(base, List.of());
    }

    private JsonNode find(String pointer) {
        JsonNode found = document.at(decoded(pointer));
        return found.isMissingNode() ? document.at(pointer) : found;
    }

    private static String decoded(String pointer) {
        try {
            return pointer.indexOf('%') < 0 ? pointer : URLDecoder.decode(pointer.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException e) {
            return pointer;
        }
    }
}
