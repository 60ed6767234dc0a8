package topo.tools.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import topo.api.Direction;
import topo.api.Schemas;
import topo.api.Shape;
import topo.base.Json;

/** Makes a plausible value of a schema: the source's example where it has one. A request's is as small as it can be. */
public final class Samples {
    private static final int DEEPEST = 6;
    private static final int MOST_VALUES = 300;
    private static final int MOST_REPEATS = 64;
    private static final Map<String, String> FORMATS = Map.of(
            "date-time", "2026-01-15T09:30:00Z",
            "date", "2026-01-15",
            "time", "09:30:00Z",
            "email", "user@example.com",
            "uri", "https://example.com/",
            "url", "https://example.com/",
            "uuid", "3f2b8c1e-5a47-4d09-9b6e-7c1d2e3f4a5b",
            "byte", "c2FtcGxl",
            "binary", "c2FtcGxl");

    /** Sources often give an example that their own format refuses. */
    private static final Map<String, String> FORMS = Map.of(
            "date",
            "\\d{4}-\\d\\d-\\d\\d",
            "date-time",
            "\\d{4}-\\d\\d-\\d\\dT[\\d:.]{8,}(Z|[+-]\\d\\d:\\d\\d)",
            "uuid",
            "\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    private final Schemas schemas;
    private final Direction direction;
    private int allowance = MOST_VALUES;

    private Samples(Schemas schemas, Direction direction) {
        this.schemas = schemas;
        this.direction = direction;
    }

    /** The given example wins if it is of the schema's type. The name is what a text without an example is made of. */
    public static JsonNode of(JsonNode schema, JsonNode example, String name, Schemas schemas, Direction direction) {
        return suits(example, schemas.shape(schema)) ? example : new Samples(schemas, direction).value(schema, name, 0);
    }

    private JsonNode value(JsonNode schema, String name, int depth) {
        allowance--;
        Shape shape = schemas.shape(schema);
        List<JsonNode> stated = Stream.of(
                        shape.keyword("example"), shape.keyword("examples").path(0), shape.keyword("default"))
                .filter(example -> suits(example, shape))
                .toList();
        List<JsonNode> values = shape.isArray() ? List.of() : ValueRules.values(shape);
        if (!stated.isEmpty() || !values.isEmpty()) {
            return (stated.isEmpty() ? values : stated).get(0);
        }
        if (shape.types().contains("object") || !shape.required().isEmpty()) {
            return object(shape, name, depth);
        }
        if (shape.isArray()) {
            ArrayNode list = Json.array();
            int size = depth < DEEPEST
                    ? Math.min(
                            MOST_REPEATS, Math.max(1, shape.keyword("minItems").asInt(1)))
                    : 0;
            while (list.size() < size && allowance > 0) {
                list.add(value(shape.items(), name, depth + 1));
            }
            return list;
        }
        return shape.variants().isEmpty() || depth >= DEEPEST
                ? scalar(shape, name)
                : value(shape.variants().get(0), name, depth + 1);
    }

    private ObjectNode object(Shape shape, String name, int depth) {
        ObjectNode object = Json.object();
        if (depth >= DEEPEST) {
            return object;
        }
        Shape variant = schemas.shape(
                shape.variants().isEmpty()
                        ? Json.NODES.missingNode()
                        : shape.variants().get(0));
        schemas.fields(shape, direction).forEach((key, field) -> {
            boolean needed =
                    shape.required().contains(key) || variant.required().contains(key);
            if (allowance > 0 && (needed || (direction == Direction.RESPONSE && depth < DEEPEST / 2))) {
                object.set(key, value(field, key, depth + 1));
            }
        });
        if (!variant.properties().isEmpty()
                && value(shape.variants().get(0), name, depth + 1) instanceof ObjectNode more) {
            object.setAll(more);
        }
        return object;
    }

    private static JsonNode scalar(Shape shape, String name) {
        if (shape.types().contains("integer") || shape.types().contains("number")) {
            return Json.NODES.numberNode(number(shape));
        }
        if (shape.types().contains("boolean")) {
            return Json.NODES.booleanNode(true);
        }
        String text =
                FORMATS.getOrDefault(shape.keyword("format").asText(""), "sample-" + name.replaceAll("[^\\w-]", ""));
        int shortest = Math.min(MOST_REPEATS, shape.keyword("minLength").asInt(0));
        String padded = text + "x".repeat(Math.max(0, shortest - text.length()));
        int longest = Math.max(0, shape.keyword("maxLength").asInt(MOST_VALUES));
        String plain = padded.substring(0, Math.min(padded.length(), longest));
        String pattern = shape.keyword("pattern").asText("");
        return Json.NODES.textNode(
                pattern.isEmpty() ? plain : PatternSamples.fitting(plain, pattern, shortest, longest));
    }

    /** One, or the bound that one is beyond. */
    private static BigDecimal number(Shape shape) {
        BigDecimal number = BigDecimal.ONE;
        if (shape.keyword("minimum").isNumber()) {
            number = number.max(shape.keyword("minimum").decimalValue());
        }
        if (shape.keyword("exclusiveMinimum").isNumber()) {
            number = number.max(
                    BigDecimal.valueOf((long) shape.keyword("exclusiveMinimum").asDouble() + 1));
        }
        return shape.keyword("maximum").isNumber()
                ? number.min(shape.keyword("maximum").decimalValue())
                : number;
    }

    private static boolean suits(JsonNode example, Shape shape) {
        List<JsonNode> values = ValueRules.values(shape);
        return !example.isMissingNode()
                && !example.isNull()
                && !(example.isTextual() && example.asText().isEmpty())
                && ValueRules.fits(example, shape.types())
                && (!example.isTextual()
                        || example.asText()
                                .matches(FORMS.getOrDefault(
                                        shape.keyword("format").asText(""), "(?s).*")))
                && (values.isEmpty() || shape.isArray() || values.contains(example));
    }
}
