package topo.verify.gap;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;
import topo.base.Json;
import topo.code.model.Unstated;

/** Turns an entry of {@code mcp-tool-spec.yml} into an MCP definition that claims no more than the entry does. */
final class SpecTool {
    private static final Set<String> TYPES =
            Set.of("string", "number", "integer", "boolean", "object", "array", "null");

    private SpecTool() {}

    static ObjectNode definition(JsonNode entry) {
        ObjectNode tool = Json.object().put("name", entry.path("name").asText());
        tool.put("description", entry.path("description").asText(""));
        tool.set("annotations", entry.get("annotations"));
        ObjectNode schema = tool.putObject("inputSchema").put("type", "object");
        if (!entry.has("parameters")) {
            Unstated.FIELDS.mark(schema);
        }
        addFields(schema, entry.path("parameters"));
        return tool;
    }

    /** Parameters come as a map by name, or as a list of entries that have a name. */
    private static void addFields(ObjectNode schema, JsonNode parameters) {
        if (parameters.isArray()) {
            parameters.forEach(one -> addField(schema, one.path("name").asText(one.asText()), one));
        }
        parameters.properties().forEach(field -> addField(schema, field.getKey(), field.getValue()));
    }

    private static void addField(ObjectNode owner, String name, JsonNode parameter) {
        ObjectNode schema = schema(parameter);
        owner.withObjectProperty("properties").set(name, schema);
        JsonNode required = parameter.path("required");
        if (required.asBoolean()) {
            owner.withArrayProperty("required").add(name);
        } else if (!required.isBoolean() && !parameter.has("default")) {
            Unstated.REQUIRED.mark(schema);
        }
    }

    private static ObjectNode schema(JsonNode parameter) {
        ObjectNode schema =
                Json.object().put("description", parameter.path("description").asText(""));
        JsonNode type = parameter.isTextual() ? parameter : parameter.path("type");
        List<String> types = List.of(String.join("|", Json.texts(type)).strip().split("\\s*\\|\\s*"));
        if (TYPES.containsAll(types)) {
            schema.set("type", Json.array(types));
        }
        if (types.contains("number")) {
            // The spec's format has one word for every number.
            Unstated.INTEGER.mark(schema);
        }
        if (parameter.path("enum").isArray()) {
            schema.set("enum", parameter.get("enum"));
        } else {
            Unstated.VALUES.mark(schema);
        }
        if (parameter.has("items")) {
            schema.set("items", schema(parameter.path("items")));
        }
        addFields(schema, parameter.path("properties"));
        for (String name :
                parameter.path("required").isArray() ? Json.texts(parameter.path("required")) : List.<String>of()) {
            schema.withArrayProperty("required").add(name);
            if (schema.path("properties").path(name) instanceof ObjectNode field) {
                Unstated.REQUIRED.unmark(field);
            }
        }
        return schema;
    }
}
