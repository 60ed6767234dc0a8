package topo.source.docs.describe;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import topo.io.Json;
import topo.source.docs.detail.Field;
import topo.source.docs.detail.Types;
import topo.text.Prose;

/** Makes JSON Schemas of examples, and lays what tables say over them. No value of an example is kept. */
final class Shapes {
    private static final int DEEPEST = 12;
    private static final int LONGEST_DESCRIPTION = 600;

    private Shapes() {}

    /** A schema that every example fits. */
    static ObjectNode of(Iterable<JsonNode> examples) {
        return of(examples, 0);
    }

    /** The schema of one field. The sample, which may be empty, gives the type where the page does not. */
    static ObjectNode of(Field field, String sample) {
        ObjectNode schema = Types.schema(field.type());
        String shown = field.fallback().isEmpty() ? sample : field.fallback();
        if (field.type().isEmpty() && shown.matches("true|false|-?(0|[1-9]\\d{0,8})")) {
            schema.put("type", shown.matches("true|false") ? "boolean" : "integer");
        }
        String type = schema.path("type").asText("string");
        List<JsonNode> choices = field.choices().stream()
                .flatMap(choice -> value(choice, type).stream())
                .toList();
        if (!choices.isEmpty()
                && choices.size() == field.choices().size()
                && (schema.has("type") || !choices.get(0).asText().matches("\\d+|true|false"))
                && !type.equals("boolean")) {
            schema.put("type", type).putArray("enum").addAll(choices);
        }
        if (!field.fallback().isEmpty() && (choices.isEmpty() || field.choices().contains(field.fallback()))) {
            value(field.fallback(), type).ifPresent(value -> schema.set("default", value));
        }
        return schema;
    }

    /** Adds a field to an object, or to the objects of an array. Dots and brackets in its name lead inward. */
    static void add(ObjectNode schema, Field field, boolean nests) {
        ObjectNode holder = inner(schema);
        List<String> steps = nests && !holder.path("properties").has(field.name())
                ? List.of(field.name().replaceAll("\\[[\\dn*]?]", "[]").split("\\.|\\[(?!])|(?<!\\[)]\\.?\\[?"))
                : List.of(field.name());
        if (steps.isEmpty()) {
            return;
        }
        if (steps.size() == 1) {
            holder = holderOf(holder, field.name()).orElse(holder);
        }
        for (String step : steps.subList(0, steps.size() - 1)) {
            holder = inner(property(holder, step, nests));
        }
        String last = steps.get(steps.size() - 1);
        ObjectNode property = property(holder, last, nests);
        ObjectNode stated = of(field, "");
        boolean keepsShape =
                property.has("type") && (field.type().isEmpty() || property.has("properties") || property.has("items"));
        if (!keepsShape || stated.path("type").equals(property.path("type"))) {
            stated.properties().forEach(entry -> {
                if (!(entry.getKey().equals("items") && !property.path("items").isEmpty())) {
                    property.set(entry.getKey(), entry.getValue());
                }
            });
        }
        if (!field.description().isEmpty()) {
            property.put("description", description(field));
        }
        String name = nests ? last.replace("[]", "") : last;
        if (field.required() && !Json.texts(holder.path("required")).contains(name)) {
            holder.withArrayProperty("required").add(name);
        }
    }

    static String description(Field field) {
        return Prose.cut(field.description(), LONGEST_DESCRIPTION);
    }

    private static ObjectNode property(ObjectNode holder, String step, boolean nests) {
        holder.put("type", "object");
        ObjectNode property =
                holder.withObjectProperty("properties").withObjectProperty(nests ? step.replace("[]", "") : step);
        if (nests && step.endsWith("[]")) {
            property.put("type", "array").withObjectProperty("items");
        }
        return property;
    }

    /** Tables often describe the object inside an envelope, such as {@code {"user": {…}}}. */
    private static Optional<ObjectNode> holderOf(ObjectNode holder, String name) {
        if (holder.path("properties").has(name)) {
            return Optional.of(holder);
        }
        List<ObjectNode> nested = holder.path("properties")
                .valueStream()
                .map(child -> inner((ObjectNode) child))
                .filter(child -> child.has("properties"))
                .toList();
        boolean envelope = nested.size() == 1
                && holder.path("properties").size() == 1
                && !nested.get(0).has("description")
                && !holder.path("properties").elements().next().has("description");
        return nested.stream()
                .filter(child -> envelope
                        || (child.path("properties").has(name) && holder.findValue("description") == null)
                        || (child.path("properties").has(name) && !child.has("description")))
                .findFirst();
    }

    private static ObjectNode inner(ObjectNode schema) {
        return schema.path("items") instanceof ObjectNode items ? inner(items) : schema;
    }

    private static ObjectNode of(Iterable<JsonNode> examples, int depth) {
        ObjectNode schema = Json.object();
        ArrayNode items = Json.array();
        ObjectNode members = Json.object();
        String type = "";
        for (JsonNode example : examples) {
            String own = type(example);
            boolean numbers = (type + own).matches("integernumber|numberinteger");
            if (!own.isEmpty() && !type.isEmpty() && !own.equals(type) && !numbers) {
                // Whole examples of two kinds are mostly a reply and an error; inner ones are a union.
                if (depth > 0) {
                    return schema;
                }
                continue;
            }
            type = numbers ? "number" : own.isEmpty() ? type : own;
            example.properties()
                    .forEach(entry -> members.withArrayProperty(entry.getKey()).add(entry.getValue()));
            if (example instanceof ArrayNode array) {
                items.addAll(array);
            }
        }
        if (!type.isEmpty()) {
            schema.put("type", type);
        }
        if (type.equals("array")) {
            schema.set("items", depth < DEEPEST ? of(items, depth + 1) : Json.object());
        } else if (depth < DEEPEST) {
            members.properties()
                    .forEach(entry -> schema.withObjectProperty("properties")
                            .set(entry.getKey(), of(entry.getValue(), depth + 1)));
        }
        return schema;
    }

    private static String type(JsonNode example) {
        return switch (example.getNodeType()) {
            case OBJECT -> "object";
            case ARRAY -> "array";
            case STRING -> "string";
            case BOOLEAN -> "boolean";
            case NUMBER -> example.isIntegralNumber() ? "integer" : "number";
            default -> "";
        };
    }

    private static Optional<JsonNode> value(String written, String type) {
        String text = written.replaceAll("^[\"']|[\"']$", "");
        boolean fits = switch (type) {
            case "integer" -> text.matches("-?(0|[1-9]\\d{0,30})");
            case "number" -> text.matches("-?(0|[1-9]\\d{0,30})(\\.\\d{1,30})?");
            case "boolean" -> text.matches("true|false");
            default -> false;
        };
        if (fits) {
            return Optional.of(Json.parse(text, "a value"));
        }
        return type.equals("string") ? Optional.of(Json.NODES.textNode(text)) : Optional.empty();
    }
}
