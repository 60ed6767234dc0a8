package topo.runtime.request;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import topo.api.Body;
import topo.api.Parameter;
import topo.base.Json;

/**
 * One of OpenAPI's ways to write a named value.
 *
 * @param mediaType set when the value is written as a document, and the style does not apply
 * @param escape what each key and item passes through, so that only the style's own marks stay bare
 */
record Style(String name, String style, boolean explode, String mediaType, UnaryOperator<String> escape) {
    private static final Map<String, String> DELIMITERS =
            Map.of("spaceDelimited", "%20", "pipeDelimited", "%7C", "tabDelimited", "%09");

    static Style of(Parameter parameter, UnaryOperator<String> escape) {
        return new Style(parameter.name(), parameter.style(), parameter.explode(), parameter.mediaType(), escape);
    }

    /** That of a form's field, by its entry in {@code encoding}. */
    static Style ofField(String name, JsonNode encoding, JsonNode value) {
        String style = encoding.path("style").asText("form");
        return new Style(
                name,
                style,
                encoding.path("explode").asBoolean(style.equals("form")),
                Body.isJsonField(encoding, value.isObject()) ? "application/json" : "",
                encoding.path("allowReserved").asBoolean(false) ? Percent::reserved : Percent::encoded);
    }

    /** For a path or a header. */
    String text(JsonNode given) {
        JsonNode value = document(given);
        return switch (style) {
            case "label" -> "." + String.join(explode ? "." : ",", items(value, explode));
            case "matrix" -> ";" + String.join(";", pairs(given));
            default -> String.join(DELIMITERS.getOrDefault(style, ","), items(value, explode));
        };
    }

    /** Each {@code name=value} of a query, a form or a cookie. An empty list or object has none. */
    List<String> pairs(JsonNode given) {
        JsonNode value = document(given);
        String key = Percent.encoded(name);
        if (style.equals("deepObject")) {
            return deep(key, value);
        }
        List<String> items = items(value, explode);
        if (items.isEmpty() || (explode && value.isObject())) {
            return items;
        }
        return explode
                ? items.stream().map(item -> key + "=" + item).toList()
                : List.of(key + "=" + String.join(DELIMITERS.getOrDefault(style, ","), items));
    }

    private JsonNode document(JsonNode value) {
        return mediaType.isEmpty()
                ? value
                : Json.NODES.textNode(Body.isJson(mediaType) ? Json.compact(value) : InputValue.text(value));
    }

    private List<String> items(JsonNode value, boolean paired) {
        List<String> items = new ArrayList<>();
        if (value.isObject()) {
            value.forEachEntry((key, item) -> items.addAll(
                    paired
                            ? each(item).stream()
                                    .map(one -> escape.apply(key) + "=" + one)
                                    .toList()
                            : List.of(escape.apply(key), escape.apply(InputValue.text(item)))));
            return items;
        }
        return each(value);
    }

    private List<String> each(JsonNode value) {
        return value.isArray()
                ? value.valueStream().map(InputValue::text).map(escape).toList()
                : List.of(escape.apply(InputValue.text(value)));
    }

    private List<String> deep(String key, JsonNode value) {
        List<String> pairs = new ArrayList<>();
        if (value.isObject()) {
            value.forEachEntry((inner, item) -> pairs.addAll(deep(key + Percent.encoded("[" + inner + "]"), item)));
        } else if (value.isArray()) {
            for (int i = 0; i < value.size(); i++) {
                pairs.addAll(deep(key + Percent.encoded("[" + i + "]"), value.get(i)));
            }
        } else {
            pairs.add(key + "=" + escape.apply(InputValue.text(value)));
        }
        return pairs;
    }
}
