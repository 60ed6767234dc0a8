package topo.audit.document;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import topo.base.Json;
import topo.base.text.Prose;
import topo.code.model.JsonSchemas;

/** Writes JSON Schema in the spec's plainer form: one word for a type, and {@code required} on each field. */
final class SpecTypes {
    static final String UNKNOWN = "unknown";

    private static final int DESCRIPTION_LENGTH = 300;
    private static final List<String> KEPT =
            List.of("default", "enum", "format", "minimum", "maximum", "minLength", "maxLength", "pattern");

    private SpecTypes() {}

    /** The type and description of a schema, and its items and fields down to a depth. */
    static ObjectNode of(JsonNode schema, int depth) {
        ObjectNode json = Json.object().put("type", word(schema));
        if (schema.has("description")) {
            json.put(
                    "description",
                    Prose.cut(Prose.plain(schema.path("description").asText()), DESCRIPTION_LENGTH));
        }
        if (schema.path("type").asText().equals("integer")) {
            json.put("format", "integer");
        }
        // The alternatives are written as one type, which must not lose what they say of their values.
        List<JsonNode> options = options(schema).toList();
        List<String> formats = options.stream()
                .map(option -> option.path("format").asText())
                .filter(format -> !format.isEmpty())
                .distinct()
                .toList();
        if (!formats.isEmpty()) {
            json.put("format", String.join(" | ", formats));
        }
        options.stream()
                .filter(option -> !option.path("items").isEmpty())
                .findFirst()
                .ifPresent(list -> json.set("items", of(list.path("items"), depth)));
        KEPT.stream().filter(schema::has).forEach(key -> json.set(key, schema.get(key)));
        if (schema.has(JsonSchemas.OPAQUE)) {
            json.set("source_type", schema.get(JsonSchemas.OPAQUE));
        }
        if (!schema.path("items").isEmpty()) {
            json.set("items", of(schema.path("items"), depth));
        }
        List<String> required = Json.texts(schema.path("required"));
        for (String name : depth > 0 ? Json.keys(schema.path("properties")) : List.<String>of()) {
            json.withObjectProperty("properties")
                    .set(
                            name,
                            of(schema.path("properties").path(name), depth - 1)
                                    .put("required", required.contains(name)));
        }
        return json;
    }

    private static Stream<JsonNode> options(JsonNode schema) {
        return schema.path("anyOf").valueStream().flatMap(one -> one.has("anyOf") ? options(one) : Stream.of(one));
    }

    private static String word(JsonNode schema) {
        Stream<String> own = schema.has("enum") && !schema.has("type")
                ? schema.path("enum").valueStream().map(value -> word(JsonSchemas.ofValue(value)))
                : Json.texts(schema.path("type")).stream();
        List<String> words = Stream.concat(
                        own, schema.path("anyOf").valueStream().map(SpecTypes::word))
                .map(word -> word.replace("integer", "number"))
                .distinct()
                .toList();
        List<String> known =
                words.stream().filter(word -> !word.equals(UNKNOWN)).toList();
        return known.isEmpty() ? UNKNOWN : String.join(" | ", known);
    }
}
