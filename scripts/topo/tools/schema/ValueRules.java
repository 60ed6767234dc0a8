package topo.tools.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import topo.api.Shape;
import topo.base.Json;
import topo.base.text.Prose;

/** Writes the keywords that bound one value. A rule that cannot be a portable keyword goes into words. */
public final class ValueRules {
    /** Up to this many allowed values, or fields of a body, are always shown. */
    public static final int MOST_LISTED = 40;

    private static final int EXAMPLES = 5;
    private static final int LONGEST_PATTERN = 80;
    private static final int LONGEST_DEFAULT = 40;
    private static final List<String> TEXT_RULES = List.of("pattern", "minLength", "maxLength");
    private static final List<String> BOUNDS = List.of("minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum");

    /** A keyword of ours, for values that are likely and not binding. */
    static final String LIKELY = "x-mcp-topo-likely";

    private ValueRules() {}

    /** For a shape that is no object. A list's items are left to the caller. */
    static ObjectNode write(Shape stated, Detail detail) {
        Shape shape = typed(stated);
        ObjectNode schema = Json.object();
        List<String> words = new ArrayList<>();
        List<JsonNode> values = shape.isArray() ? List.of() : values(shape);
        Set<String> types = new LinkedHashSet<>(shape.types());
        // Where the values and the type disagree, the values are what the API takes.
        values.stream().filter(value -> !fits(value, shape.types())).forEach(value -> types.add(typeOf(value)));
        Merger.putTypes(schema, types);
        if (values.size() > MOST_LISTED && detail != Detail.EXACT) {
            words.add("One of " + values.size() + " values, such as "
                    + String.join(
                            ", ",
                            values.stream()
                                    .limit(EXAMPLES)
                                    .map(ValueRules::shown)
                                    .toList()) + ".");
        } else if (!values.isEmpty()) {
            schema.putArray("enum").addAll(values);
        }
        if (values.isEmpty() && !shape.keyword(LIKELY).isEmpty()) {
            words.add("Such as " + Prose.oneLine(Prose.some(Json.texts(shape.keyword(LIKELY)), MOST_LISTED)) + ".");
        }
        if (values.isEmpty()) {
            addBounds(shape, schema);
            addTextRules(shape, detail, schema, words);
        }
        JsonNode fallback = shape.keyword("default");
        boolean allowed = values.isEmpty() ? fits(fallback, types) : values.contains(fallback);
        if (fallback.isValueNode()
                && !fallback.isNull()
                && allowed
                && shown(fallback).length() <= LONGEST_DEFAULT) {
            schema.set("default", fallback);
        }
        return words.isEmpty() ? schema : schema.put("description", String.join(" ", words));
    }

    /** A shape without a type has the one that its rules are for. */
    public static Shape typed(Shape shape) {
        if (!shape.types().isEmpty()) {
            return shape;
        }
        boolean text =
                Formats.isKnown(shape) || shape.isFile() || TEXT_RULES.stream().anyMatch(shape.keywords()::containsKey);
        boolean number = BOUNDS.stream().anyMatch(shape.keywords()::containsKey);
        if (text == number || !values(shape).isEmpty()) {
            return shape;
        }
        return new Shape(
                shape.name(),
                shape.origin(),
                Set.of(text ? "string" : "number"),
                shape.keywords(),
                shape.properties(),
                shape.required(),
                shape.variants());
    }

    /** The allowed values, each once, without null. */
    public static List<JsonNode> values(Shape shape) {
        if (!shape.keyword("enum").isArray()) {
            return List.of();
        }
        List<JsonNode> values = new ArrayList<>();
        Set<Object> seen = new LinkedHashSet<>();
        for (JsonNode value : shape.keyword("enum")) {
            Object key = value.isNumber() ? value.asDouble() + 0.0 : value;
            if (!value.isNull() && seen.add(key)) {
                values.add(value);
            }
        }
        return values;
    }

    public static String shown(JsonNode value) {
        return value.isTextual() && !value.asText().isBlank() ? value.asText() : Json.compact(value);
    }

    public static boolean fits(JsonNode value, Set<String> types) {
        return types.isEmpty() || types.contains(typeOf(value)) || (value.isNumber() && types.contains("number"));
    }

    public static String typeOf(JsonNode value) {
        return switch (value.getNodeType()) {
            case NUMBER -> value.canConvertToExactIntegral() ? "integer" : "number";
            case BOOLEAN -> "boolean";
            case ARRAY -> "array";
            case OBJECT -> "object";
            case NULL, MISSING -> "null";
            default -> "string";
        };
    }

    private static void addBounds(Shape shape, ObjectNode schema) {
        if (shape.types().contains("number") || shape.types().contains("integer")) {
            BOUNDS.stream()
                    .filter(key -> shape.keyword(key).isNumber())
                    .forEach(key -> schema.set(key, shape.keyword(key)));
        }
        List<String> sizes = shape.isArray() ? List.of("minItems", "maxItems") : List.of("minLength", "maxLength");
        for (String key : shape.isBinary() ? List.<String>of() : sizes) {
            JsonNode size = shape.keyword(key);
            boolean applies = shape.isArray() || shape.types().contains("string");
            if (applies && size.isIntegralNumber() && size.bigIntegerValue().signum() > 0) {
                schema.set(key, size);
            }
        }
    }

    private static void addTextRules(Shape shape, Detail detail, ObjectNode schema, List<String> words) {
        String format = shape.keyword("format").asText("");
        if (!shape.types().contains("string")) {
            return;
        }
        if (shape.isBinary() || format.equals("byte")) {
            words.add("Base64-encoded.");
        } else if (Formats.isKnown(shape)) {
            Formats.oddExample(shape)
                    .ifPresentOrElse(
                            example -> words.add(
                                    "Written like " + Prose.cut(Prose.oneLine(example), LONGEST_PATTERN) + " ."),
                            () -> schema.put("format", format));
        }
        String pattern = shape.keyword("pattern").asText("");
        if (!pattern.isEmpty() && (pattern.length() <= LONGEST_PATTERN || detail == Detail.EXACT)) {
            Optional<String> portable = Patterns.portable(pattern);
            portable.ifPresentOrElse(
                    written -> schema.put("pattern", written),
                    () -> words.add("Must match the pattern " + Prose.oneLine(pattern) + " ."));
        }
    }
}
