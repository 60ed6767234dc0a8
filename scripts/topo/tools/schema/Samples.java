package topo.tools.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.api.Direction;
import topo.api.Discriminator;
import topo.api.Schemas;
import topo.api.Shape;
import topo.base.Json;

/** Makes a plausible value of a schema: the source's example where it has one. A request's is as small as it can be. */
public final class Samples {
    private static final int DEEPEST = 6;
    private static final int MOST_VALUES = 300;
    private static final int MOST_REPEATS = 64;
    private static final Pattern NOT_IN_A_NAME = Pattern.compile("[^\\w-]");
    private static final Map<String, String> OTHER_FORMATS =
            Map.of("url", "https://example.com/", "byte", "c2FtcGxl", "binary", "c2FtcGxl");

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
                        shape.keyword("example"),
                        shape.keyword("examples").path(0),
                        shape.keyword("default"),
                        shape.keyword(ValueRules.LIKELY).path(0))
                .filter(example -> suits(example, shape))
                .toList();
        List<JsonNode> values = shape.isArray() ? List.of() : ValueRules.values(shape);
        if (!stated.isEmpty() || !values.isEmpty()) {
            return (stated.isEmpty() ? values : stated).get(0);
        }
        if (shape.types().contains("object")
                || !shape.required().isEmpty()
                || Discriminator.of(shape, schemas).isPresent()) {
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
        Optional<Discriminator> discriminator = Discriminator.of(shape, schemas);
        JsonNode chosen = discriminator
                .map(one -> one.variants().values().iterator().next())
                .or(() -> shape.variants().stream().findFirst())
                .orElse(Json.NODES.missingNode());
        Shape variant = schemas.shape(chosen);
        schemas.fields(shape, direction).forEach((key, field) -> {
            boolean needed =
                    shape.required().contains(key) || variant.required().contains(key);
            if (allowance > 0 && (needed || (direction == Direction.RESPONSE && depth < DEEPEST / 2))) {
                object.set(key, value(field, key, depth + 1));
            }
        });
        if (!variant.properties().isEmpty() && value(chosen, name, depth + 1) instanceof ObjectNode more) {
            object.setAll(more);
        }
        discriminator
                .filter(one -> one.stated() || !isListed(variant, one.field()))
                .ifPresent(one -> object.put(
                        one.field(), one.variants().keySet().iterator().next()));
        return object;
    }

    private boolean isListed(Shape variant, String field) {
        return !ValueRules.values(schemas.shape(variant.properties().getOrDefault(field, Json.NODES.missingNode())))
                .isEmpty();
    }

    private static JsonNode scalar(Shape shape, String name) {
        if (shape.types().contains("integer") || shape.types().contains("number")) {
            return Json.NODES.numberNode(number(shape));
        }
        if (shape.types().contains("boolean")) {
            return Json.NODES.booleanNode(true);
        }
        String text = Formats.sample(shape)
                .orElse(OTHER_FORMATS.getOrDefault(
                        shape.keyword("format").asText(""),
                        "sample-" + NOT_IN_A_NAME.matcher(name).replaceAll("")));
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
        if (example.isMissingNode() || example.isNull()) {
            return false;
        }
        List<JsonNode> values = ValueRules.values(shape);
        return !(example.isTextual() && example.asText().isEmpty())
                && ValueRules.fits(example, shape.types())
                && !shape.isBinary()
                && !(example.isTextual() && Formats.isPlaceholder(shape, example.asText()))
                && (values.isEmpty() || shape.isArray() || values.contains(example));
    }
}
