package topo.verify.generate;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.api.Direction;
import topo.api.Schemas;
import topo.api.Shape;
import topo.base.Json;
import topo.tools.request.Binding.Argument;
import topo.tools.request.Input;
import topo.tools.schema.Samples;
import topo.tools.schema.ValueRules;

/** Values that give a server away if it drops an argument, swaps two, or does not encode one. */
record ArgumentSamples(Schemas schemas) {
    private static final int MOST_FIELDS = 2;
    private static final int LONGEST_TEXT = 60;
    private static final Pattern NOT_IN_A_WORD = Pattern.compile("\\W");

    /** The most telling first. The number sets this argument's values apart from its neighbours'. */
    List<JsonNode> choices(Argument argument, int number) {
        Input input = argument.input();
        Shape shape = schemas.shape(input.schema());
        JsonNode plain = sample(input.schema(), input.label());
        JsonNode usual = argument.fallback().isMissingNode() ? shape.keyword("default") : argument.fallback();
        JsonNode telling = varied(input.schema(), plain, input.label(), number, 0);
        if (isFreeText(shape, plain)
                && !List.of("header", "cookie", Input.FILE_NAME).contains(input.in())) {
            telling = Json.NODES.textNode(input.label() + (input.in().equals("path") ? " a/b" : " a&b=é"));
        }
        return Stream.of(
                        Stream.of(telling, plain),
                        ValueRules.values(shape).stream()
                                .filter(value -> !shape.isArray() && !value.isNull())
                                .limit(2),
                        Stream.of(varied(input.schema(), plain, input.label(), number + 1, 0), simplest(plain)))
                .flatMap(values -> values)
                .distinct()
                .sorted((one, other) -> Boolean.compare(one.equals(usual), other.equals(usual)))
                .toList();
    }

    private JsonNode varied(JsonNode schema, JsonNode plain, String name, int number, int depth) {
        Shape shape = schemas.shape(schema);
        List<JsonNode> listed = shape.isArray()
                ? List.of()
                : ValueRules.values(shape).stream()
                        .filter(value -> !value.isNull())
                        .toList();
        if (!listed.isEmpty()) {
            return listed.get(number % listed.size());
        }
        if (plain.isBoolean()) {
            return Json.NODES.booleanNode(number % 2 == 0);
        }
        if (plain.isNumber()) {
            BigDecimal moved =
                    shape.keyword("minimum").decimalValue().max(BigDecimal.ZERO).add(BigDecimal.valueOf(number + 2L));
            JsonNode most = shape.keyword("maximum");
            return most.isNumber() && moved.compareTo(most.decimalValue()) > 0
                    ? plain
                    : Json.parse(moved.toPlainString(), "a number");
        }
        if (plain.isArray() && plain.size() == 1 && depth == 0) {
            // Only a second item shows how a list is written.
            JsonNode first = varied(shape.items(), plain.get(0), name, number, 1);
            JsonNode second = varied(shape.items(), plain.get(0), name, number + 1, 1);
            ArrayNode list = Json.array().add(first);
            return second.equals(first) || first.isObject() ? list : list.add(second);
        }
        if (plain.isObject() && plain.isEmpty()) {
            return filled(shape, number, depth);
        }
        return isFreeText(shape, plain)
                ? Json.NODES.textNode(NOT_IN_A_WORD.matcher(name).replaceAll("") + "-" + number)
                : plain;
    }

    private JsonNode filled(Shape shape, int number, int depth) {
        ObjectNode object = Json.object();
        schemas.fields(shape, Direction.REQUEST).forEach((key, field) -> {
            if (object.size() < MOST_FIELDS && depth < 2) {
                object.set(key, varied(field, sample(field, key), key, number + object.size(), depth + 1));
            }
        });
        return shape.properties().isEmpty() && depth == 0 ? object.put("key", "value") : object;
    }

    private static boolean isFreeText(Shape shape, JsonNode plain) {
        return plain.isTextual()
                && shape.variants().isEmpty()
                && !shape.isFile()
                && ValueRules.values(shape).isEmpty()
                && Stream.of("format", "pattern")
                        .allMatch(key -> shape.keyword(key).isMissingNode())
                && shape.keyword("maxLength").asInt(LONGEST_TEXT) >= LONGEST_TEXT;
    }

    /** For where the source's own example breaks its schema. */
    private static JsonNode simplest(JsonNode plain) {
        if (plain.isContainerNode()) {
            return plain.isArray() ? Json.array() : Json.object();
        }
        return plain.isTextual() ? Json.NODES.textNode("abcd") : plain.isNumber() ? Json.NODES.numberNode(1) : plain;
    }

    private JsonNode sample(JsonNode schema, String name) {
        return Samples.of(schema, Json.NODES.missingNode(), name, schemas, Direction.REQUEST);
    }
}
