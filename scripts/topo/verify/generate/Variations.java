package topo.verify.generate;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import topo.base.Json;
import topo.state.RecipeSpec.Example;
import topo.verify.cases.CaseFile;

/** Examples that differ from another in one thing. */
final class Variations {
    private static final int DEEPEST = 5;
    private static final int LARGE = 1_000_000;

    private Variations() {}

    static Example withArguments(Example example, JsonNode arguments) {
        return new Example(arguments, example.replies(), example.statuses(), example.headers());
    }

    /** A missing node leaves the argument out. */
    static Example withArgument(Example example, String name, JsonNode value) {
        ObjectNode arguments = example.arguments().deepCopy();
        return withArguments(example, value.isMissingNode() ? arguments.without(name) : arguments.set(name, value));
    }

    static Example withReply(Example example, String step, JsonNode body) {
        return new Example(
                example.arguments(), with(example.replies(), step, body), example.statuses(), example.headers());
    }

    static Example withStatus(Example example, String step, int status) {
        return new Example(
                example.arguments(), example.replies(), with(example.statuses(), step, status), example.headers());
    }

    static Example withHeaders(Example example, String step, Map<String, String> headers) {
        return new Example(
                example.arguments(), example.replies(), example.statuses(), with(example.headers(), step, headers));
    }

    /** With a field that nobody asked for in each reply, and in each item of its lists. */
    static Example padded(Example example) {
        Map<String, JsonNode> replies = new LinkedHashMap<>();
        example.replies().forEach((step, body) -> replies.put(step, pad(body.deepCopy())));
        return new Example(example.arguments(), replies, example.statuses(), example.headers());
    }

    /**
     * Other values of the same type. The items of a list change together, since a guard mostly asks whether any is
     * left.
     *
     * @param words texts worth trying, such as those that the recipe compares with
     */
    static Stream<JsonNode> of(JsonNode value, List<String> words) {
        return of(value, words, 0);
    }

    private static Stream<JsonNode> of(JsonNode value, List<String> words, int depth) {
        if (value.isContainerNode() && (value.isEmpty() || depth > DEEPEST)) {
            return value.isArray() ? Stream.of(Json.array().add("other")) : Stream.empty();
        }
        if (value instanceof ObjectNode object) {
            return Json.keys(object).stream()
                    .flatMap(key -> of(object.get(key), words, depth + 1)
                            .map(other -> object.deepCopy().set(key, other)));
        }
        if (value instanceof ArrayNode list) {
            return Stream.concat(
                    Stream.of(Json.array(), list.deepCopy().addAll(list)),
                    of(list.get(0), words, depth + 1).map(first -> alike(list, first)));
        }
        Stream<JsonNode> others = value.isBoolean()
                ? Stream.of(Json.NODES.booleanNode(!value.asBoolean()))
                : value.isNumber()
                        ? Stream.of(0, LARGE).map(Json.NODES::numberNode)
                        : Stream.concat(Stream.of("no-such-value"), words.stream())
                                .map(Json.NODES::textNode);
        return Stream.concat(others, depth == 0 ? Stream.empty() : Stream.of(Json.NODES.nullNode()))
                .filter(other -> !other.equals(value));
    }

    /** Each text in a value, at any depth. */
    static List<String> texts(JsonNode value) {
        List<String> texts = new ArrayList<>(value.isTextual() ? List.of(value.asText()) : List.of());
        value.forEach(inner -> texts.addAll(texts(inner)));
        return texts;
    }

    /** The list with the change to its first item made to all. */
    private static JsonNode alike(ArrayNode list, JsonNode first) {
        ArrayNode changed = Json.array();
        for (JsonNode item : list) {
            if (item instanceof ObjectNode object && first.isObject()) {
                ObjectNode copy = changed.addObject().setAll(object);
                first.properties().stream()
                        .filter(field -> !field.getValue().equals(list.get(0).get(field.getKey())))
                        .forEach(field -> copy.set(field.getKey(), field.getValue()));
            } else {
                changed.add(first);
            }
        }
        return changed;
    }

    private static JsonNode pad(JsonNode value) {
        value.forEach(inner -> {
            if (value.isArray() || inner.isArray()) {
                pad(inner);
            }
        });
        return value instanceof ObjectNode object ? object.put(CaseFile.UNPLANNED, 1) : value;
    }

    private static <T> Map<String, T> with(Map<String, T> map, String key, T value) {
        Map<String, T> changed = new LinkedHashMap<>(map);
        changed.put(key, value);
        return changed;
    }
}
