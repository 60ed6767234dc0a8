package topo.verify.compare;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import topo.base.Json;
import topo.code.model.Unstated;

/**
 * One level of a schema, with references followed and combinators folded, so that two spellings of it are equal.
 * What lies below is left as schemas, which keeps a recursive one finite.
 */
final class NormalSchema {
    private static final int STEPS = 5_000;

    /** Empty for any type. */
    final Set<String> types = new TreeSet<>();

    final Map<String, JsonNode> properties = new LinkedHashMap<>();
    final Set<String> required = new LinkedHashSet<>();
    final Set<Unstated> unstated = EnumSet.noneOf(Unstated.class);

    /** The allowed values other than null, as JSON; null for any value. */
    @Nullable
    Set<String> values;

    @Nullable
    JsonNode items;

    /** The schema of the values of a map. */
    @Nullable
    JsonNode entries;

    static NormalSchema of(JsonNode schema, JsonNode root) {
        NormalSchema shape = new Reader(root).read(schema);
        if (shape.types.contains("number")) {
            shape.types.remove("integer");
        }
        return shape;
    }

    private static final class Reader {
        private final JsonNode root;
        private final Set<JsonNode> open = Collections.newSetFromMap(new IdentityHashMap<>());
        private int steps;

        Reader(JsonNode root) {
            this.root = root;
        }

        NormalSchema read(JsonNode schema) {
            if (++steps > STEPS || !open.add(schema)) {
                return own(Unstated.schema());
            }
            NormalSchema shape = own(schema);
            if (schema.path("$ref").isTextual()) {
                shape.narrow(read(target(schema.path("$ref").asText())));
            }
            schema.path("allOf").forEach(part -> shape.narrow(read(part)));
            for (String union : List.of("anyOf", "oneOf")) {
                List<NormalSchema> choices = new ArrayList<>();
                for (JsonNode choice : schema.path(union)) {
                    if (!allowsNothing(choice)) {
                        choices.add(read(choice));
                    }
                }
                choices.stream().reduce(NormalSchema::widen).ifPresent(shape::narrow);
            }
            open.remove(schema);
            return shape;
        }

        private JsonNode target(String ref) {
            try {
                JsonNode target = root.at(
                        URLDecoder.decode(ref.replace("+", "%2B"), UTF_8).replaceFirst("^#", ""));
                return target.isMissingNode() ? Unstated.schema() : target;
            } catch (IllegalArgumentException notLocal) {
                return Unstated.schema();
            }
        }

        /** Zod writes {@code undefined} so. */
        private static boolean allowsNothing(JsonNode schema) {
            return schema.path("not").isObject() && schema.path("not").isEmpty();
        }
    }

    private static NormalSchema own(JsonNode schema) {
        NormalSchema shape = new NormalSchema();
        shape.unstated.addAll(Unstated.of(schema));
        shape.types.addAll(Json.texts(schema.path("type")));
        JsonNode allowed = schema.has("const") ? Json.array().add(schema.get("const")) : schema.path("enum");
        if (allowed.isArray()) {
            shape.allow(allowed);
        }
        if (schema.path("nullable").asBoolean() && !shape.types.isEmpty()) {
            shape.types.add("null");
        }
        schema.path("properties").properties().forEach(field -> shape.properties.put(field.getKey(), field.getValue()));
        shape.required.addAll(Json.texts(schema.path("required")));
        JsonNode tuple = schema.has("prefixItems") ? schema.path("prefixItems") : schema.path("items");
        shape.items = tuple.isArray() ? Json.object().set("anyOf", tuple) : schema.get("items");
        shape.entries = schema.path("additionalProperties").isObject() ? schema.get("additionalProperties") : null;
        return shape;
    }

    private void allow(JsonNode allowed) {
        Set<String> texts = new LinkedHashSet<>();
        Set<String> implied = new TreeSet<>();
        for (JsonNode value : allowed) {
            implied.add(typeOf(value));
            if (!value.isNull()) {
                texts.add(value.isNumber() ? number(value) : Json.compact(value));
            }
        }
        values = texts;
        if (types.isEmpty()) {
            types.addAll(implied);
        }
    }

    /** Both this and the other must hold. */
    private void narrow(NormalSchema other) {
        if (types.isEmpty()) {
            types.addAll(other.types);
        } else if (!other.types.isEmpty()) {
            boolean whole = (types.contains("integer") && other.types.contains("number"))
                    || (types.contains("number") && other.types.contains("integer"));
            types.retainAll(other.types);
            types.addAll(whole ? Set.of("integer") : Set.of());
        }
        if (values == null) {
            values = other.values;
        } else if (other.values != null) {
            values.retainAll(other.values);
        }
        required.addAll(other.required);
        mergeParts(other, "allOf");
    }

    /** Either this or the other must hold. The variants of an object give one object with the fields of all. */
    private NormalSchema widen(NormalSchema other) {
        if (isOnlyNull()) {
            values = other.values;
        } else if (!other.isOnlyNull()) {
            if (values != null && other.values != null) {
                values.addAll(other.values);
            } else {
                values = null;
            }
        }
        if (!mayBeObject()) {
            required.addAll(other.required);
        } else if (other.mayBeObject()) {
            required.retainAll(other.required);
        }
        if (types.isEmpty() || other.types.isEmpty()) {
            types.clear();
        } else {
            types.addAll(other.types);
        }
        mergeParts(other, "anyOf");
        return this;
    }

    private void mergeParts(NormalSchema other, String combinator) {
        unstated.addAll(other.unstated);
        other.properties.forEach((name, schema) -> properties.merge(name, schema, (a, b) -> join(combinator, a, b)));
        items = joinIfBoth(combinator, items, other.items);
        entries = joinIfBoth(combinator, entries, other.entries);
    }

    private boolean isOnlyNull() {
        return types.equals(Set.of("null"));
    }

    boolean mayBeObject() {
        return types.isEmpty() || types.contains("object");
    }

    private static @Nullable JsonNode joinIfBoth(String combinator, @Nullable JsonNode a, @Nullable JsonNode b) {
        return a == null ? b : b == null ? a : join(combinator, a, b);
    }

    private static JsonNode join(String combinator, JsonNode a, JsonNode b) {
        if (a.equals(b)) {
            return a;
        }
        ObjectNode joined = Json.object();
        joined.putArray(combinator).add(a).add(b);
        return joined;
    }

    /** 1 and 1.0 are one value. */
    private static String number(JsonNode value) {
        String plain = value.decimalValue().stripTrailingZeros().toString();
        return plain.contains("E+") && Math.abs(value.asDouble()) < 1e21
                ? value.decimalValue().toBigInteger().toString()
                : plain;
    }

    private static String typeOf(JsonNode value) {
        return switch (value.getNodeType()) {
            case NUMBER -> value.canConvertToExactIntegral() ? "integer" : "number";
            case BOOLEAN -> "boolean";
            case NULL -> "null";
            case ARRAY -> "array";
            case OBJECT -> "object";
            default -> "string";
        };
    }
}
