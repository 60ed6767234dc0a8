package topo.api;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Set;
import topo.base.Json;

/**
 * One level of a schema, with its references followed, {@code allOf} merged and each dialect's spellings made one.
 * Its children are still as the source wrote them, so a cycle costs nothing until someone walks it.
 *
 * @param name the name under which the source defines it, else empty
 * @param origin the node that defines it, the same object for every reference to it
 * @param types JSON Schema types; none means any value
 * @param variants the alternatives of {@code oneOf}, {@code anyOf} or a discriminator
 */
public record Shape(
        String name,
        JsonNode origin,
        Set<String> types,
        Map<String, JsonNode> keywords,
        Map<String, JsonNode> properties,
        Set<String> required,
        List<JsonNode> variants) {

    public JsonNode keyword(String key) {
        return keywords.getOrDefault(key, Json.NODES.missingNode());
    }

    public String description() {
        JsonNode description = keyword("description");
        return description.isTextual() ? description.asText() : "";
    }

    public boolean isArray() {
        return types.contains("array");
    }

    public JsonNode items() {
        return keyword("items");
    }

    public boolean isBinary() {
        return keyword("format").asText("").equals("binary");
    }

    /** Whether {@code {}} is its only value. */
    public boolean isEmptyObject() {
        return properties.isEmpty()
                && variants.isEmpty()
                && !keyword("additionalProperties").asBoolean(true)
                && !isOpen();
    }

    /** Whether it says outright that it takes keys beyond its properties. */
    public boolean isOpen() {
        JsonNode others = keyword("additionalProperties");
        return others.isObject() || others.asBoolean(false) || keywords.containsKey("patternProperties");
    }

    /** Whether a part of a multipart body that holds it is a file: bytes, or a text of a stated type. */
    public boolean isFile() {
        String content = keyword("contentMediaType").asText("");
        return isBinary() || !(content.isEmpty() || Body.isJson(content) || content.startsWith("text/plain"));
    }
}
