package topo.api.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import topo.base.Copier;
import topo.base.Json;
import topo.base.text.Prose;

/** Swagger 2.0's parameters, bodies and responses in OpenAPI 3's form. It changes nothing that it is given. */
final class SwaggerMessages {
    private static final String JSON = "application/json";
    private static final String FORM = "application/x-www-form-urlencoded";
    private static final String MULTIPART = "multipart/form-data";
    private static final String COLLECTION_FORMAT = "collectionFormat";
    private static final Set<String> SCHEMA_KEYWORDS = Set.of(
            ("type format items default enum maximum exclusiveMaximum minimum exclusiveMinimum maxLength minLength"
                            + " pattern maxItems minItems uniqueItems multipleOf x-nullable")
                    .split(" "));
    private static final Map<String, String> SEPARATORS = Map.of("ssv", "spaces", "tsv", "tabs", "pipes", "|");

    private final Copier copier;

    SwaggerMessages(Copier copier) {
        this.copier = copier;
    }

    /** Whether a parameter is what OpenAPI 3 calls the request body, or a field of it. */
    static boolean isPayload(JsonNode parameter) {
        String in = parameter.path("in").asText();
        return in.equals("body") || in.equalsIgnoreCase("formData");
    }

    /** A parameter outside the body, or a response's header. */
    JsonNode parameter(JsonNode old) {
        if (!old.isObject() || old.has(Pointers.REF)) {
            return old;
        }
        ObjectNode parameter = Json.object();
        ObjectNode schema = old.get("schema") instanceof ObjectNode own ? own.deepCopy() : Json.object();
        for (Map.Entry<String, JsonNode> field : old.properties()) {
            String key = field.getKey().equals("x-example") ? "example" : field.getKey();
            (SCHEMA_KEYWORDS.contains(key) ? schema : parameter)
                    .set(key, field.getValue().deepCopy());
        }
        parameter.remove(COLLECTION_FORMAT);
        for (JsonNode items = schema.path("items"); items instanceof ObjectNode inner; items = items.path("items")) {
            if (inner.has(COLLECTION_FORMAT)) {
                inner.set("x-" + COLLECTION_FORMAT, inner.remove(COLLECTION_FORMAT));
            }
        }
        if (schema.path("type").asText().equals("array")) {
            style(old, parameter);
        }
        return parameter.set("schema", schema);
    }

    /** The request body for an operation's body parameter or its form parameters. */
    ObjectNode body(List<JsonNode> payload, List<String> consumes) {
        ObjectNode body = Json.object();
        ObjectNode content = Json.object();
        List<JsonNode> fields = new ArrayList<>();
        for (JsonNode parameter : payload) {
            if (!parameter.path("in").asText().equals("body")) {
                fields.add(parameter);
                continue;
            }
            parameter.properties().stream()
                    .filter(field -> field.getKey().matches("description|required|x-.*"))
                    .forEach(field -> body.set(field.getKey(), field.getValue()));
            body.put("x-codegen-request-body-name", parameter.path("name").asText("body"));
            JsonNode schema = parameter(parameter).path("schema");
            orElse(consumes, JSON).forEach(type -> content.putObject(type).set("schema", copier.copy(schema, 0)));
        }
        if (!fields.isEmpty()) {
            ObjectNode form = form(fields);
            for (String type : formTypes(fields, consumes)) {
                // A body beside form fields is not legal, and is kept as the other way to call.
                JsonNode displaced = content.replace(type, copier.copy(form, 0));
                if (displaced != null) {
                    content.putIfAbsent(JSON, displaced);
                }
            }
            if (form.path("schema").has("required")) {
                body.put("required", true);
            }
        }
        return body.set("content", content);
    }

    JsonNode response(JsonNode old, List<String> produces) {
        if (!old.isObject() || old.has(Pointers.REF)) {
            return old;
        }
        ObjectNode response = (ObjectNode) copier.copy(old, 0);
        response.remove(List.of("schema", "examples"));
        response.path("headers").properties().forEach(header -> header.setValue(parameter(header.getValue())));
        ObjectNode content = Json.object();
        if (old.path("schema").isObject()) {
            boolean file = old.path("schema").path("type").asText().equals("file");
            orElse(produces, file ? "application/octet-stream" : JSON)
                    .forEach(type -> content.putObject(type).set("schema", copier.copy(old.path("schema"), 0)));
        }
        for (Map.Entry<String, JsonNode> example : old.path("examples").properties()) {
            if (example.getKey().contains("/")) {
                content.withObjectProperty(example.getKey()).set("example", copier.copy(example.getValue(), 0));
            } else {
                response.set("x-examples", copier.copy(old.path("examples"), 0));
                break;
            }
        }
        return content.isEmpty() ? response : response.set("content", content);
    }

    private ObjectNode form(List<JsonNode> fields) {
        ObjectNode media = Json.object();
        ObjectNode schema = media.putObject("schema").put("type", "object");
        ObjectNode properties = schema.putObject("properties");
        ArrayNode required = Json.array();
        for (JsonNode field : fields) {
            String name = field.path("name").asText();
            ObjectNode parameter = (ObjectNode) parameter(field);
            ObjectNode property = (ObjectNode) parameter.remove("schema");
            if (parameter.path("required").asBoolean()) {
                required.add(name);
            }
            for (String key : List.of("style", "explode")) {
                if (parameter.has(key)) {
                    media.withObjectProperty("encoding")
                            .withObjectProperty(name)
                            .set(key, parameter.remove(key));
                }
            }
            if (parameter.has("allowEmptyValue")) {
                parameter.set("x-allowEmptyValue", parameter.remove("allowEmptyValue"));
            }
            properties.set(name, property.setAll(parameter.remove(List.of("name", "in", "required"))));
        }
        if (!required.isEmpty()) {
            schema.set("required", required);
        }
        return media;
    }

    /** Form fields can be sent only as a form, whatever else is listed, and a file only in parts. */
    private static List<String> formTypes(List<JsonNode> fields, List<String> consumes) {
        boolean files = fields.stream().anyMatch(SwaggerMessages::isFile);
        List<String> listed = consumes.stream()
                .distinct()
                .filter(type -> type.toLowerCase(Locale.ROOT).startsWith("multipart/")
                        || (!files && type.toLowerCase(Locale.ROOT).startsWith(FORM)))
                .toList();
        return orElse(listed, files ? MULTIPART : FORM);
    }

    private static boolean isFile(JsonNode field) {
        return field.path("type").asText().equals("file") || (field.has("items") && isFile(field.path("items")));
    }

    /** Commas are Swagger's default and not OpenAPI 3's. A separator that has no style is kept, and said in words. */
    private static void style(JsonNode old, ObjectNode parameter) {
        String format = old.path(COLLECTION_FORMAT).asText(isFile(old) ? "multi" : "csv");
        boolean named = old.path("in").asText().equals("query") || isPayload(old);
        if (named) {
            String style = format.equals("ssv") ? "spaceDelimited" : format.equals("pipes") ? "pipeDelimited" : "form";
            parameter.put("style", style).put("explode", format.equals("multi"));
        }
        if (SEPARATORS.containsKey(format) && (!named || format.equals("tsv"))) {
            String own = old.path("description").asText("");
            String rule = "Values are separated by " + SEPARATORS.get(format) + ".";
            parameter.put("x-" + COLLECTION_FORMAT, format);
            parameter.put("description", own.isBlank() ? rule : Prose.stopped(own) + " " + rule);
        }
    }

    private static List<String> orElse(List<String> types, String usual) {
        return types.isEmpty() ? List.of(usual) : types;
    }
}
