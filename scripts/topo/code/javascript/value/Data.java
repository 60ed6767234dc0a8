package topo.code.javascript.value;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import topo.base.Json;

/** Values to and from JSON. */
public final class Data {
    private static final int MOST_VALUES = 5_000;
    private static final int DEEPEST = 16;

    private int left = MOST_VALUES;

    private Data() {}

    public static JsValue of(JsonNode json) {
        if (json.isObject()) {
            JsObject object = new JsObject();
            json.properties().forEach(entry -> object.put(entry.getKey(), of(entry.getValue())));
            return object;
        }
        if (json.isArray()) {
            return new JsArray(json.valueStream().map(Data::of).toList());
        }
        if (json.isMissingNode()) {
            return Symbolic.UNKNOWN;
        }
        return json.isTextual() ? JsString.of(json.asText()) : new Scalar(json);
    }

    /** The JSON of a value, without the properties and elements that are not known. */
    public static Optional<JsonNode> json(JsValue value) {
        return new Data().convert(value, 0);
    }

    private Optional<JsonNode> convert(JsValue value, int depth) {
        if (depth > DEEPEST || --left < 0) {
            return Optional.empty();
        }
        if (value instanceof Scalar scalar) {
            return scalar.isNothing() ? Optional.empty() : Optional.of(scalar.json());
        }
        if (value instanceof JsArray) {
            ArrayNode array = Json.array();
            JsArray.of(value).forEach(item -> convert(item, depth + 1).ifPresent(array::add));
            return Optional.of(array);
        }
        if (value.getClass() == JsObject.class) {
            ObjectNode object = Json.object();
            value.entries().forEach((key, item) -> convert(item, depth + 1).ifPresent(json -> object.set(key, json)));
            return Optional.of(object);
        }
        return value.string().map(Json.NODES::textNode);
    }
}
