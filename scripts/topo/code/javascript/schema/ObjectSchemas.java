package topo.code.javascript.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import topo.base.Json;
import topo.code.javascript.value.Data;
import topo.code.javascript.value.JsObject;
import topo.code.javascript.value.JsValue;
import topo.code.javascript.value.Scalar;
import topo.code.model.CodeParameter;
import topo.code.model.JsonSchemas;

/** Works on the properties of objects' schemas. Nothing that it is given is changed. */
public final class ObjectSchemas {
    private ObjectSchemas() {}

    /** All the properties of the parts, the later winning. A part whose properties are not known is noted. */
    public static ObjectNode merged(List<? extends JsonNode> parts) {
        List<? extends JsonNode> objects =
                parts.stream().filter(part -> part.has("properties")).toList();
        if (objects.isEmpty()) {
            return parts.stream()
                    .sorted(Comparator.comparing(part -> !part.has(JsonSchemas.UNKNOWN_FIELDS)))
                    .filter(part -> !part.isEmpty())
                    .findFirst()
                    .map(JsonSchemas::copy)
                    .orElse(JsonSchemas.any());
        }
        ObjectNode all = JsonSchemas.object();
        for (JsonNode part : objects) {
            part.path("properties")
                    .properties()
                    .forEach(field -> put(all, field.getKey(), field.getValue(), isRequired(part, field.getKey())));
        }
        for (JsonNode part : parts) {
            unknownFields(part).ifPresent(source -> all.put(JsonSchemas.UNKNOWN_FIELDS, source));
        }
        return all;
    }

    /** Where the fields come from that a schema lacks: a library's type, or what it is noted with. */
    public static Optional<String> unknownFields(JsonNode schema) {
        return Optional.ofNullable(schema.path(schema.has("type") ? JsonSchemas.UNKNOWN_FIELDS : "title")
                .textValue());
    }

    /** Sets a property of a schema that is being built, in place of any that it inherited. */
    static void put(ObjectNode object, String name, JsonNode schema, boolean required) {
        if (!required && object.path("properties").has(name) && object.get("required") instanceof ArrayNode names) {
            names.removeIf(listed -> listed.asText().equals(name));
        }
        JsonSchemas.property(object, name, schema, required);
    }

    static ObjectNode only(JsonNode object, Predicate<String> kept) {
        return rebuilt(object, kept, name -> isRequired(object, name));
    }

    static ObjectNode requiring(JsonNode object, boolean all) {
        return requiring(object, name -> true, all);
    }

    /** Makes some properties required or optional. */
    static ObjectNode requiring(JsonNode object, Predicate<String> some, boolean required) {
        return rebuilt(object, name -> true, name -> some.test(name) ? required : isRequired(object, name));
    }

    /** Just the named properties, which are there even if the type that has them is not known. */
    static ObjectNode picked(JsonNode object, List<String> names) {
        ObjectNode picked = only(object, names::contains);
        if (unknownFields(object).isEmpty() || names.isEmpty()) {
            return picked;
        }
        return merged(List.of(keyed(names, JsonSchemas.any(), false), picked)).without(JsonSchemas.UNKNOWN_FIELDS);
    }

    /** An object whose properties are all alike. */
    static ObjectNode keyed(List<String> names, JsonNode schema, boolean required) {
        ObjectNode object = JsonSchemas.object();
        names.forEach(name -> JsonSchemas.property(object, name, schema, required));
        return object;
    }

    /** Each property as a parameter. */
    public static List<CodeParameter> parameters(JsonNode object, CodeParameter.In in) {
        return object.path("properties").properties().stream()
                .map(field -> CodeParameter.of(field.getKey(), in)
                        .typed("", JsonSchemas.copy(field.getValue()).without(List.of("description", "default")))
                        .withDefault(field.getValue().get("default"))
                        .required(in == CodeParameter.In.PATH || isRequired(object, field.getKey()))
                        .described(field.getValue().path("description").asText()))
                .toList();
    }

    /** The values of an enum, an array or a single literal. */
    public static ObjectNode choices(JsValue source) {
        List<JsValue> values =
                source instanceof JsObject ? List.copyOf(source.entries().values()) : source.flat();
        if (values.isEmpty()
                || !values.stream()
                        .allMatch(value ->
                                value instanceof Scalar || value.string().isPresent())) {
            return JsonSchemas.any();
        }
        ArrayNode options = Json.array();
        values.stream().distinct().forEach(value -> Data.json(value).ifPresent(options::add));
        boolean uniform =
                options.valueStream().map(JsonNode::getNodeType).distinct().count() == 1;
        return (uniform ? JsonSchemas.ofValue(options.path(0)) : JsonSchemas.any()).set("enum", options);
    }

    /** Sets the least or the most of a number, of a string's length or of an array's. */
    static void bound(ObjectNode schema, boolean least, JsValue limit) {
        String ending = switch (schema.path("type").asText()) {
            case "string" -> "Length";
            case "array" -> "Items";
            case "number", "integer" -> "imum";
            default -> "";
        };
        if (!ending.isEmpty() && limit instanceof Scalar number && number.json().isNumber()) {
            schema.set((least ? "min" : "max") + ending, number.json());
        }
    }

    static boolean isRequired(JsonNode object, String name) {
        return object.path("required")
                .valueStream()
                .anyMatch(listed -> listed.asText().equals(name));
    }

    private static ObjectNode rebuilt(JsonNode object, Predicate<String> kept, Predicate<String> required) {
        if (!object.has("properties")) {
            return JsonSchemas.copy(object);
        }
        ObjectNode result = JsonSchemas.object();
        unknownFields(object).ifPresent(source -> result.put(JsonSchemas.UNKNOWN_FIELDS, source));
        object.path("properties").properties().stream()
                .filter(field -> kept.test(field.getKey()))
                .forEach(field ->
                        JsonSchemas.property(result, field.getKey(), field.getValue(), required.test(field.getKey())));
        return result;
    }
}
