package topo.tools.schema;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import topo.api.Direction;
import topo.api.Discriminator;
import topo.api.Schemas;
import topo.api.Shape;
import topo.base.Json;

/**
 * A shape with its variants, at any depth, laid flat: the objects among them as one object that has every field and
 * requires what all of them require, and the others one by one.
 */
public final class Alternatives {
    private final Schemas schemas;
    private final Direction direction;
    private final Map<String, List<JsonNode>> fields = new LinkedHashMap<>();
    private final List<Shape> others = new ArrayList<>();
    private final Set<JsonNode> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<String> required = new LinkedHashSet<>();
    private boolean hasObject;
    private boolean open;
    private boolean nullable;

    public Alternatives(Shape shape, Schemas schemas, Direction direction) {
        this.schemas = schemas;
        this.direction = direction;
        Set<String> needed = visit(shape, Set.of());
        Discriminator.of(shape, schemas).ifPresent(this::nameValues);
        if (needed != null) {
            needed.stream().filter(fields::containsKey).forEach(required::add);
        }
    }

    /** Each field with the schema that each variant gives it. */
    public Map<String, List<JsonNode>> fields() {
        return fields;
    }

    public Set<String> required() {
        return required;
    }

    public boolean hasObject() {
        return hasObject;
    }

    /** Whether it is nothing but an object of known fields. */
    public boolean isRecord() {
        return others.isEmpty() && !fields.isEmpty() && !open;
    }

    public List<Shape> others() {
        return others;
    }

    public boolean isNullable() {
        return nullable;
    }

    /** What every object under this shape requires, or null if there is no object. */
    private @Nullable Set<String> visit(Shape shape, Set<String> outerTypes) {
        Set<String> types = shape.types().isEmpty() ? outerTypes : shape.types();
        nullable |= types.contains("null") || saysNull(shape);
        if (!seen.add(shape.origin()) && !shape.variants().isEmpty()) {
            return null;
        }
        boolean isObject = isObject(shape, types);
        if (isObject) {
            open |= shape.isOpen();
            schemas.fields(shape, direction).forEach(this::addField);
        }
        Set<String> shared = null;
        boolean settled = shape.variants().isEmpty()
                || shape.isArray()
                || shape.keyword("enum").isArray();
        for (JsonNode variant : settled ? List.<JsonNode>of() : shape.variants()) {
            Set<String> needed = visit(schemas.shape(variant), types);
            if (shared == null) {
                shared = needed;
            } else if (needed != null) {
                shared.retainAll(needed);
            }
        }
        if (settled) {
            addOther(shape, types, isObject);
        }
        if (shared == null && !isObject) {
            return null;
        }
        hasObject = true;
        Set<String> needed = new LinkedHashSet<>(shape.required());
        needed.addAll(shared == null ? Set.of() : shared);
        return needed;
    }

    /** A source seldom lists the values on the field itself, and may not even have the field. */
    private void nameValues(Discriminator discriminator) {
        List<JsonNode> choices =
                fields.getOrDefault(discriminator.field(), List.of(Json.object().put("type", "string")));
        List<Shape> shapes = choices.stream().map(schemas::shape).toList();
        boolean unlisted =
                shapes.stream().anyMatch(shape -> shape.keyword("enum").isEmpty());
        if (hasObject
                && unlisted
                && shapes.stream().allMatch(shape -> ValueRules.fits(Json.NODES.textNode(""), shape.types()))) {
            JsonNode plain = choices.stream()
                    .filter(choice -> schemas.shape(choice).keyword("enum").isEmpty())
                    .findFirst()
                    .orElseThrow();
            JsonNode values = Json.array(discriminator.variants().keySet());
            fields.put(
                    discriminator.field(),
                    List.of(Schemas.with(plain, discriminator.stated() ? "enum" : ValueRules.LIKELY, values)));
        }
    }

    private static boolean isObject(Shape shape, Set<String> types) {
        return types.isEmpty() ? shape.isOpen() || !shape.required().isEmpty() : types.contains("object");
    }

    private static boolean saysNull(Shape shape) {
        return shape.keyword("nullable").asBoolean(false)
                || shape.keyword("enum").valueStream().anyMatch(JsonNode::isNull);
    }

    private void addField(String name, JsonNode schema) {
        List<JsonNode> known = fields.computeIfAbsent(name, key -> new ArrayList<>());
        if (!known.contains(schema)) {
            known.add(schema);
        }
    }

    private void addOther(Shape shape, Set<String> types, boolean isObject) {
        Set<String> rest = new LinkedHashSet<>(types);
        rest.removeAll(Set.of("object", "null"));
        if (!rest.isEmpty() || (types.isEmpty() && !isObject)) {
            others.add(new Shape(shape.name(), shape.origin(), rest, shape.keywords(), Map.of(), Set.of(), List.of()));
        }
    }
}
