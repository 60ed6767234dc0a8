package topo.code.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import topo.base.Json;

/** Builds JSON Schema. Every call gives a new node, and only {@link #property} changes one that it is given. */
public final class JsonSchemas {
    /** On the schema of a value that JSON cannot carry: the name of its type. */
    public static final String OPAQUE = "x-opaque";

    /** On the schema of an object that has more fields than it lists: where those come from. */
    public static final String UNKNOWN_FIELDS = "x-unknown-fields";

    private static final Pattern PLAIN_STRING = Pattern.compile("(?s)([\"'`])(?:(?!\\1|\\$\\{)[^\\\\]){0,200}+\\1");
    private static final Pattern WHOLE_NUMBER = Pattern.compile("-?\\d[\\d_]{0,17}L?");
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d{1,3})?");

    private JsonSchemas() {}

    /** Nothing is known. It is the only schema for which {@code isEmpty()} holds. */
    public static ObjectNode any() {
        return Json.object();
    }

    /** One of string, integer, number, boolean, object and null. */
    public static ObjectNode of(String type) {
        return Json.object().put("type", type);
    }

    public static ObjectNode string() {
        return of("string");
    }

    /** A string of a format such as date-time, uuid or binary. */
    public static ObjectNode string(String format) {
        return string().put("format", format);
    }

    public static ObjectNode integer() {
        return of("integer");
    }

    public static ObjectNode number() {
        return of("number");
    }

    public static ObjectNode bool() {
        return of("boolean");
    }

    public static ObjectNode object() {
        return of("object");
    }

    /** An object of a named type: one to add properties to, or one whose fields were not found. */
    public static ObjectNode object(String typeName) {
        return object().put("title", typeName);
    }

    /** A callback, a stream, a connection or the like. An audit marks a function down for taking or giving one. */
    public static ObjectNode opaque(String typeName) {
        return Json.object().put(OPAQUE, typeName);
    }

    public static ObjectNode array(JsonNode items) {
        return of("array").set("items", items);
    }

    public static ObjectNode map(JsonNode values) {
        return values.isEmpty() ? object() : object().set("additionalProperties", values);
    }

    /** Adds a property to an object's schema, and returns that schema. */
    public static ObjectNode property(ObjectNode object, String name, JsonNode schema, boolean required) {
        object.withObjectProperty("properties").set(name, schema);
        if (required && !Json.texts(object.path("required")).contains(name)) {
            object.withArrayProperty("required").add(name);
        }
        return object;
    }

    public static ObjectNode enumeration(Collection<String> values) {
        return values.isEmpty()
                ? string()
                : string().set("enum", Json.array(values.stream().distinct().toList()));
    }

    /** Any of the schemas. Null is dropped from among others, and enumerations of strings become one. */
    public static ObjectNode union(List<? extends JsonNode> schemas) {
        List<? extends JsonNode> options = schemas.stream()
                .filter(schema -> !schema.path("type").asText().equals("null"))
                .distinct()
                .toList();
        if (options.isEmpty() || options.stream().anyMatch(JsonNode::isEmpty)) {
            return options.isEmpty() && !schemas.isEmpty() ? of("null") : any();
        }
        if (options.size() == 1) {
            return copy(options.get(0));
        }
        if (options.stream().allMatch(schema -> schema.path("enum").path(0).isTextual())) {
            return enumeration(options.stream()
                    .flatMap(schema -> Json.texts(schema.path("enum")).stream())
                    .toList());
        }
        return Json.object().set("anyOf", Json.array().addAll(options));
    }

    /** The schema or null. Its description and default stay at the top, where readers look for them. */
    public static ObjectNode nullable(JsonNode schema) {
        List<String> outer = List.of("description", "default");
        ObjectNode either = copy(schema).retain(outer);
        either.putArray("anyOf").add(copy(schema).without(outer)).add(of("null"));
        return either;
    }

    public static ObjectNode described(JsonNode schema, String description) {
        return description.isBlank() ? copy(schema) : copy(schema).put("description", description.strip());
    }

    /** The type of a value, such as a default. */
    public static ObjectNode ofValue(JsonNode value) {
        return switch (value.getNodeType()) {
            case STRING -> string();
            case BOOLEAN -> bool();
            case NUMBER -> value.isIntegralNumber() ? integer() : number();
            case ARRAY -> array(ofValue(value.path(0)));
            case OBJECT -> object();
            default -> any();
        };
    }

    /** The value of a literal as the languages write it: a number, a truth value, a plain string, [] or {}. */
    public static Optional<JsonNode> literal(String code) {
        String text = code.strip();
        if (PLAIN_STRING.matcher(text).matches()) {
            return Optional.of(Json.NODES.textNode(text.substring(1, text.length() - 1)));
        }
        if (WHOLE_NUMBER.matcher(text).matches()) {
            return Optional.of(Json.parse(
                    String.valueOf(Long.parseLong(text.replace("_", "").replace("L", ""))), code));
        }
        if (NUMBER.matcher(text).matches()) {
            return Optional.of(Json.NODES.numberNode(new BigDecimal(text)));
        }
        return Optional.ofNullable(
                switch (text) {
                    case "true", "True", "TRUE" -> Json.NODES.booleanNode(true);
                    case "false", "False", "FALSE" -> Json.NODES.booleanNode(false);
                    case "[]" -> Json.array();
                    case "{}" -> Json.object();
                    default -> null;
                });
    }

    /** A copy of the top level, which is all that a caller changes. */
    public static ObjectNode copy(JsonNode schema) {
        ObjectNode copy = Json.object();
        schema.properties().forEach(entry -> copy.set(entry.getKey(), entry.getValue()));
        return copy;
    }
}
