package topo.runtime.request;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import topo.api.Direction;
import topo.api.Schemas;
import topo.api.Shape;
import topo.base.Json;

/** Writes a value as XML, by the {@code xml} hints of its schema. */
record Xml(Schemas schemas) {
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_.:-]*");
    private static final Pattern UNWRITABLE = Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F]");

    static boolean isXml(String mediaType) {
        return mediaType.matches("(?i)[^;]*[/+]xml\\s*(;.*)?");
    }

    /** The root is named by its hint, else by its schema's name, else as given. */
    String document(JsonNode value, JsonNode schema, String otherwise) {
        Shape shape = schemas.shape(schema);
        return element(NAME.matcher(shape.name()).matches() ? shape.name() : otherwise, value, shape, true);
    }

    private String element(String key, JsonNode value, Shape shape, boolean root) {
        JsonNode hints = shape.keyword("xml");
        StringBuilder attributes = new StringBuilder(namespace(hints));
        StringBuilder content = new StringBuilder();
        if (value.isArray()) {
            boolean wrapped = root || is(hints, "wrapped", "element");
            Shape items = schemas.shape(shape.items());
            String own = wrapped ? hints.path("name").asText(key) : key;
            String each = root && NAME.matcher(items.name()).matches() ? items.name() : own;
            value.forEach(item -> content.append(element(each, item, items, false)));
            if (!wrapped) {
                return content.toString();
            }
        } else if (value.isObject()) {
            addFields(value, shape, attributes, content);
        } else {
            content.append(escaped(value));
        }
        String name = name(key, hints);
        return "<" + name + attributes + ">" + content + "</" + name + ">";
    }

    private void addFields(JsonNode value, Shape shape, StringBuilder attributes, StringBuilder content) {
        Map<String, JsonNode> known = schemas.allFields(shape, Direction.REQUEST);
        // An XML schema is a sequence, so the order is the schema's and not the caller's.
        Map<String, JsonNode> ordered = new LinkedHashMap<>(known);
        Json.keys(value).forEach(key -> ordered.putIfAbsent(key, Json.NODES.missingNode()));
        ordered.keySet().removeIf(key -> !value.hasNonNull(key));
        ordered.forEach((key, schema) -> {
            Shape field = schemas.shape(schema);
            JsonNode hints = field.keyword("xml");
            if (is(hints, "attribute", "attribute")) {
                attributes.append(attributes.indexOf(namespace(hints)) < 0 ? namespace(hints) : "");
                attributes.append(" " + name(key, hints) + "=\"" + escaped(value.get(key)) + "\"");
            } else if (is(hints, "x-text", "text|cdata")) {
                content.append(escaped(value.get(key)));
            } else {
                content.append(element(key, value.get(key), field, false));
            }
        });
    }

    /** OpenAPI 3.2 says with {@code nodeType} what earlier versions say with a flag. */
    private static boolean is(JsonNode hints, String flag, String kinds) {
        return hints.path(flag).asBoolean(false)
                || hints.path("nodeType").asText("").matches(kinds);
    }

    private static String name(String key, JsonNode hints) {
        String prefix = hints.path("prefix").asText("");
        String name =
                (prefix.isEmpty() ? "" : prefix + ":") + hints.path("name").asText(key);
        if (!NAME.matcher(name).matches()) {
            throw new BadCall("The body is sent as XML, in which `" + name + "` cannot be a name.");
        }
        return name;
    }

    private static String namespace(JsonNode hints) {
        String prefix = hints.path("prefix").asText("");
        return hints.hasNonNull("namespace")
                ? " xmlns" + (prefix.isEmpty() ? "" : ":" + prefix) + "=\"" + escaped(hints.get("namespace")) + "\""
                : "";
    }

    private static String escaped(JsonNode value) {
        String text = InputValue.text(value);
        if (UNWRITABLE.matcher(text).find()) {
            throw new BadCall("The body is sent as XML, which cannot hold control characters.");
        }
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("\r", "&#13;");
    }
}
