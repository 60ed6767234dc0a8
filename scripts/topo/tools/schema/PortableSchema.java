package topo.tools.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import topo.base.Json;
import topo.base.text.Prose;

/**
 * Rewrites a written schema without the forms that Gemini is reported to refuse: a list of types, and an enum that has
 * no type, or holds anything but texts that are not empty. It takes no fewer values afterwards.
 */
public final class PortableSchema {
    private static final String TYPE = "type";
    private static final String ENUM = "enum";
    private static final String ANY_OF = "anyOf";
    private static final String DESCRIPTION = "description";
    private static final List<String> OF_ANY_TYPE = List.of(DESCRIPTION, "default");
    private static final List<String> OF_NUMBERS =
            List.of("minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum");
    private static final Map<String, List<String>> KEYWORDS = Map.of(
            "string", List.of("format", "pattern", "minLength", "maxLength"),
            "integer", OF_NUMBERS,
            "number", OF_NUMBERS,
            "array", List.of("items", "minItems", "maxItems"),
            "object", List.of("properties", "required", "additionalProperties"));

    /** Many arguments share the fields of one written object. */
    private final IdentityHashMap<JsonNode, JsonNode> rewrittenFields = new IdentityHashMap<>();

    /** A copy whose inner parts are shared. Where null can only mean "left out", it is not offered. */
    public ObjectNode of(JsonNode schema, boolean offersNull) {
        List<String> words = new ArrayList<>(Json.texts(schema.path(DESCRIPTION)));
        List<ObjectNode> choices = new ArrayList<>();
        for (JsonNode choice : schema.has(ANY_OF) ? schema.get(ANY_OF) : List.of(schema)) {
            for (String type : types(choice)) {
                boolean ruledOut = choice.has(ENUM) && allowed(choice, type).isEmpty();
                if (!ruledOut && (offersNull || !type.equals("null"))) {
                    choices.add(ofType(choice, type, words, schema.has(ANY_OF)));
                }
            }
        }
        List<ObjectNode> distinct = choices.stream().distinct().toList();
        ObjectNode portable = distinct.size() == 1 ? distinct.get(0) : Json.object();
        if (distinct.size() > 1) {
            portable.putArray(ANY_OF).addAll(distinct);
        }
        if (schema.has("default")) {
            portable.set("default", schema.get("default"));
        }
        words.addAll(Json.texts(portable.path(DESCRIPTION)));
        String description = Prose.oneLine(String.join(" ", words));
        return description.isEmpty() ? portable : portable.put(DESCRIPTION, description);
    }

    /** One that takes any value has the one type "". */
    private static List<String> types(JsonNode schema) {
        List<String> types = schema.has(TYPE)
                ? Json.texts(schema.get(TYPE))
                : schema.path(ENUM)
                        .valueStream()
                        .map(ValueRules::typeOf)
                        .distinct()
                        .toList();
        return types.isEmpty() ? List.of("") : types;
    }

    private ObjectNode ofType(JsonNode schema, String type, List<String> words, boolean inner) {
        ObjectNode one = type.isEmpty() ? Json.object() : Json.object().put(TYPE, type);
        List<JsonNode> values = type.equals("null") ? List.of() : allowed(schema, type);
        if (values.stream()
                .anyMatch(value -> !value.isTextual() || value.asText().isEmpty())) {
            words.add("One of: "
                    + String.join(", ", values.stream().map(ValueRules::shown).toList()) + ".");
        } else if (!values.isEmpty()) {
            one.putArray(ENUM).addAll(values);
        }
        List<String> own = KEYWORDS.getOrDefault(type, List.of());
        schema.forEachEntry((key, value) -> {
            if (own.contains(key) || (inner && !type.equals("null") && OF_ANY_TYPE.contains(key))) {
                one.set(key, below(key, value));
            }
        });
        return one;
    }

    private JsonNode below(String key, JsonNode value) {
        if (key.equals("properties")) {
            JsonNode fields = rewrittenFields.get(value);
            if (fields == null) {
                fields = Json.object().setAll(Json.map(value, field -> of(field, true)));
                rewrittenFields.put(value, fields);
            }
            return fields;
        }
        return value.isObject() && (key.equals("items") || key.equals("additionalProperties"))
                ? of(value, true)
                : value;
    }

    private static List<JsonNode> allowed(JsonNode schema, String type) {
        return schema.path(ENUM)
                .valueStream()
                .filter(value -> ValueRules.fits(value, Set.of(type)))
                .toList();
    }
}
