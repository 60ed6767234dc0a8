package topo.pages.describe;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import topo.base.Json;
import topo.base.text.Prose;
import topo.pages.detail.Field;
import topo.pages.detail.TypeWords;

/** Makes JSON Schemas of examples, and lays what tables say over them. No value of an example is kept. */
final class ExampleSchemas {
    private static final int DEEPEST = 12;
    private static final int LONGEST_DESCRIPTION = 600;

    private static final Pattern TYPE_NAME = Pattern.compile(
            "(?i)[<\\[]?(string|int(?:eger|\\d\\d)?|number|float\\d*|bool(?:ean)?)[>\\]]?\\??(?: \\(.*)?");
    /** An example's 10 does not mean that 10.5 would be wrong. */
    private static final Pattern MEASURE = Pattern.compile(
            "(?i).*(price|amount|rate|lat|latitude|lon|lng|longitude|weight|temperature|cost|balance|score"
                    + "|value|fee|qty|ratio)");
    /** An object with such keys is a map, whose keys are the example's data. */
    private static final Pattern DATA_KEY =
            Pattern.compile("\\d++|.+@.+|\\p{XDigit}{8}-[\\p{XDigit}-]++|<.*>|\\{.*}|[\\w-]++\\.(json|txt|md|png|jpg)");

    private static final Pattern COUNT = Pattern.compile("limit|offset|per_?[pP]age|page_?[sS]ize");

    private ExampleSchemas() {}

    /** A schema that every example fits. */
    static ObjectNode of(Iterable<JsonNode> examples) {
        return of(examples, 0);
    }

    /** The schema of one field. The sample, which may be empty, gives the type where the page does not. */
    static ObjectNode of(Field field, String sample) {
        ObjectNode schema = TypeWords.schema(field.type());
        String shown = field.fallback().isEmpty() ? sample : field.fallback();
        if (field.type().isEmpty()) {
            shownType(field, shown).ifPresent(type -> schema.put("type", type));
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

    private static Optional<String> shownType(Field field, String shown) {
        if (shown.matches("true|false")
                || field.description()
                        .matches("(?i).*\\btrue`?( or |/)`?false\\b.*|(if|when) (set to )?`?(true|false)\\b.*")) {
            return Optional.of("boolean");
        }
        if (field.fallback().matches("\\p{L}.*") && !field.fallback().matches("(?i)true|false|null|none")) {
            return Optional.of("string");
        }
        boolean whole = shown.matches("-?(0|[1-9]\\d{0,8})") && !field.name().matches("(?i).*(id|q|query|code|name)");
        return whole || COUNT.matcher(field.name()).matches()
                ? Optional.of(MEASURE.matcher(field.name()).matches() ? "number" : "integer")
                : Optional.empty();
    }

    /**
     * Adds fields to an object, or to the objects of an array. If it nests, as JSON does and a form does not, dots and
     * brackets in a name lead inward.
     */
    static void add(ObjectNode schema, List<Field> fields, boolean nests) {
        ObjectNode holder = holderOf(inner(schema), fields);
        fields.forEach(field -> add(holder, field, nests));
    }

    private static void add(ObjectNode object, Field field, boolean nests) {
        ObjectNode holder = object;
        List<String> steps = nests && !holder.path("properties").has(field.name())
                ? List.of(field.name().replaceAll("\\[[\\dn*]?]", "[]").split("\\.|\\[(?!])|(?<!\\[)]\\.?\\[?"))
                : List.of(field.name());
        if (steps.isEmpty()) {
            return;
        }
        for (String step : steps.subList(0, steps.size() - 1)) {
            holder = inner(property(holder, step, nests));
        }
        String last = steps.get(steps.size() - 1);
        ObjectNode property = property(holder, last, nests);
        ObjectNode stated = of(field, "");
        boolean keepsShape = property.has("type")
                && (TypeWords.schema(field.type()).isEmpty() || property.has("properties") || property.has("items"));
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
    private static ObjectNode holderOf(ObjectNode outer, List<Field> fields) {
        ObjectNode best = outer;
        for (Map.Entry<String, JsonNode> property : outer.path("properties").properties()) {
            ObjectNode nested = holderOf(inner((ObjectNode) property.getValue()), fields);
            boolean isListed =
                    fields.stream().anyMatch(field -> firstStep(field).equals(property.getKey()));
            if (!isListed && shared(nested, fields) > shared(best, fields)) {
                best = nested;
            }
        }
        return best;
    }

    private static long shared(ObjectNode object, List<Field> fields) {
        return fields.stream()
                .filter(field -> object.path("properties").has(firstStep(field)))
                .count();
    }

    private static String firstStep(Field field) {
        return field.name().replaceFirst("[.\\[].*", "");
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
        } else if (depth < DEEPEST && !members.isEmpty()) {
            addMembers(schema, members, depth + 1);
        }
        return schema;
    }

    /** Takes the values that the examples give each key. */
    private static void addMembers(ObjectNode schema, ObjectNode members, int depth) {
        if (2
                        * Json.keys(members).stream()
                                .filter(key -> DATA_KEY.matcher(key).matches())
                                .count()
                > members.size()) {
            schema.set(
                    "additionalProperties",
                    of(members.valueStream().flatMap(JsonNode::valueStream).toList(), depth));
            return;
        }
        for (String key : Json.keys(members)) {
            ObjectNode member = of(members.path(key), depth);
            if (member.path("type").asText().equals("integer")
                    && MEASURE.matcher(key).matches()) {
                member.put("type", "number");
            }
            schema.withObjectProperty("properties").set(key, member);
        }
    }

    private static String type(JsonNode example) {
        return switch (example.getNodeType()) {
            case OBJECT -> "object";
            case ARRAY -> "array";
            case STRING -> namedType(example.asText(), "string");
            case BOOLEAN -> "boolean";
            case NUMBER -> example.isIntegralNumber() ? "integer" : "number";
            case POJO -> namedType(example.asText(), "");
            default -> "";
        };
    }

    /** In place of a value, an example may give its type: {@code "id": Int32} or {@code "id": "integer"}. */
    private static String namedType(String text, String otherwise) {
        Matcher name = TYPE_NAME.matcher(text);
        return name.matches() ? TypeWords.schema(name.group(1)).path("type").asText(otherwise) : otherwise;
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
