package topo.source.code.javascript.value;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import topo.io.Json;

/** Values to and from JSON. */
public final class Data {
    private static final int MOST_VALUES = 5_000;
    private static final int DEEPEST = 16;

    private int left = MOST_VALUES;

    private Data() {}

    public static Value of(JsonNode json) {
        if (json.isObject()) {
            Bag object = new Bag();
            json.properties().forEach(entry -> object.put(entry.getKey(), of(entry.getValue())));
            return object;
        }
        if (json.isArray()) {
            return new Items(json.valueStream().map(Data::of).toList());
        }
        if (json.isMissingNode()) {
            return Term.UNKNOWN;
        }
        return json.isTextual() ? Text.of(json.asText()) : new Scalar(json);
    }

    /** The JSON of a value, without the properties and elements that are not known. */
    public static Optional<JsonNode> json(Value value) {
        return new Data().convert(value, 0);
    }

    private Optional<JsonNode> convert(Value value, int depth) {
        if (depth > DEEPEST || --left < 0) {
            return Optional.empty();
        }
        if (value instanceof Scalar scalar) {
            return scalar.isNothing() ? Optional.empty() : Optional.of(scalar.json());
        }
        if (value instanceof Items) {
            ArrayNode array = Json.array();
            Items.of(value).forEach(item -> convert(item, depth + 1).ifPresent(array::add));
            return Optional.of(array);
        }
        if (value.getClass() == Bag.class) {
            ObjectNode object = Json.object();
            value.entries().forEach((key, item) -> convert(item, depth + 1).ifPresent(json -> object.set(key, json)));
            return Optional.of(object);
        }
        return value.string().map(Json.NODES::textNode);
    }
}
