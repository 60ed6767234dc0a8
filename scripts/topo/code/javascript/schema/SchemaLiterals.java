package topo.code.javascript.schema;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Set;
import topo.code.javascript.value.Data;
import topo.code.javascript.value.JsArray;
import topo.code.javascript.value.JsValue;
import topo.code.model.JsonSchemas;
import topo.code.model.Strings;

/** JSON Schema that is written as an object literal, or the shorthand that lists an object's properties. */
final class SchemaLiterals {
    private static final Set<String> KEYWORDS =
            Strings.words("type format description enum const default pattern minimum"
                    + " maximum minLength maxLength minItems maxItems required");

    private SchemaLiterals() {}

    static ObjectNode schema(JsValue value, Validators parts) {
        Map<String, JsValue> entries = value.entries();
        for (String combination : List.of("oneOf", "anyOf", "allOf")) {
            if (entries.get(combination) instanceof JsArray options) {
                List<ObjectNode> each =
                        options.flat().stream().map(parts::schema).toList();
                return combination.equals("allOf") ? ObjectSchemas.merged(each) : JsonSchemas.union(each);
            }
        }
        if (value.get("type").strings().isEmpty()
                && !entries.containsKey("properties")
                && !entries.containsKey("enum")) {
            ObjectNode listed = parts.object(value);
            boolean described = listed.path("properties").valueStream().anyMatch(part -> !part.isEmpty());
            return described && !entries.containsKey("$ref") ? listed : JsonSchemas.any();
        }
        ObjectNode schema = entries.containsKey("properties")
                ? parts.object(value.get("properties")).without("required")
                : JsonSchemas.any();
        keywords(value, schema);
        return entries.containsKey("items") ? schema.set("items", parts.schema(value.get("items"))) : schema;
    }

    static void keywords(JsValue options, ObjectNode schema) {
        options.entries().forEach((key, value) -> {
            if (KEYWORDS.contains(key) && (!key.equals("required") || value instanceof JsArray)) {
                Data.json(value).ifPresent(json -> schema.set(key, json));
            }
        });
    }
}
