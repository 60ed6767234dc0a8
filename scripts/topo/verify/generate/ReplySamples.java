package topo.verify.generate;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import topo.api.Body;
import topo.api.Direction;
import topo.api.Reply;
import topo.api.Schemas;
import topo.api.Shape;
import topo.base.Json;
import topo.state.RecipeSpec.Example;
import topo.tools.Call;
import topo.tools.ResponseFields;
import topo.tools.Trimming;
import topo.tools.schema.Samples;
import topo.verify.cases.CaseFile;

/** Small replies that have each field which an action returns, and some which it must not. */
record ReplySamples(Schemas schemas) {
    private static final int DEEPEST = 8;
    private static final int FIELDS_OF_A_WHOLE = 3;
    private static final int LONGEST_TEXT = 40;

    /** An example without arguments. A lean one has nothing to trim. */
    Example of(Call call, boolean lean) {
        Optional<Reply> reply = call.operation().result();
        String status = reply.map(Reply::status).orElse("200");
        String type = call.accept().split(",", 2)[0].split(";", 2)[0].strip();
        if (status.startsWith("3")) {
            return example(Json.NODES.nullNode(), Map.of("location", CaseFile.BASE_URL + "/elsewhere"));
        }
        if (status.matches("20[45]") || call.operation().method().equals("HEAD")) {
            return example(Json.NODES.nullNode(), Map.of());
        }
        if (Body.isSequence(type)) {
            String event = type.contains("event-stream") ? "data: {\"n\":1}\n\n" : "{\"n\":1}\n";
            return example(Json.NODES.textNode(event), Map.of("content-type", type));
        }
        if (!type.isEmpty() && !type.equals("*/*") && !Body.isJson(type)) {
            return example(Json.NODES.textNode("made-up content"), Map.of("content-type", type.replace("*", "png")));
        }
        JsonNode schema = reply.map(Reply::schema).orElse(Json.NODES.missingNode());
        if (!call.result().isEmpty()) {
            JsonNode stated = reply.map(Reply::example).orElse(Json.NODES.missingNode());
            return example(Samples.of(schema, stated, "value", schemas, Direction.RESPONSE), Map.of());
        }
        boolean empty = type.isEmpty() && call.responseFields().isEmpty();
        return example(
                empty ? Json.NODES.nullNode() : value(schema, "value", call.responseFields(), lean, 0), Map.of());
    }

    private static Example example(JsonNode body, Map<String, String> headers) {
        return new Example(Json.object(), Map.of(Call.STEP, body), Map.of(), Map.of(Call.STEP, headers));
    }

    /** With no paths, the value is returned whole. */
    private JsonNode value(JsonNode schema, String name, List<String> paths, boolean lean, int depth) {
        Shape shape = schemas.shape(schema);
        if (shape.isArray()) {
            return depth > DEEPEST
                    ? Json.array()
                    : Json.array().add(value(shape.items(), name, paths, lean, depth + 1));
        }
        Map<String, JsonNode> fields = schemas.allFields(shape, Direction.RESPONSE);
        if (fields.isEmpty() && !shape.variants().isEmpty() && depth <= DEEPEST) {
            return value(shape.variants().get(0), name, paths, lean, depth + 1);
        }
        ObjectNode object = Json.object();
        if (paths.isEmpty()) {
            addScalars(object, fields, FIELDS_OF_A_WHOLE);
            return fields.isEmpty() && !schema.isEmpty()
                    ? scalar(schema, name)
                    : object.isEmpty() ? object.put("id", 1) : object;
        }
        for (String path : paths) {
            String key = fields.containsKey(path) ? path : head(path, fields);
            List<String> inner = paths.contains(key) ? List.of() : ResponseFields.below(key, paths);
            if (!object.has(key)) {
                object.set(key, value(fields.getOrDefault(key, Json.object()), key, inner, lean, depth + 1));
            }
        }
        if (!lean) {
            // A server with types of its own drops the unknown field unasked, but not a documented one.
            addScalars(object, fields, object.size() + 1);
            object.put(CaseFile.UNPLANNED, 1);
        }
        return object;
    }

    /** A key may itself hold dots. */
    private static String head(String path, Map<String, JsonNode> fields) {
        for (int dot = path.indexOf('.'); dot >= 0; dot = path.indexOf('.', dot + 1)) {
            if (fields.containsKey(path.substring(0, dot))) {
                return path.substring(0, dot);
            }
        }
        return path.split("\\.", 2)[0];
    }

    /** Passes over the fields that make a reply come whole, or that guessed fields never drop. */
    private void addScalars(ObjectNode object, Map<String, JsonNode> fields, int upTo) {
        for (Map.Entry<String, JsonNode> field : fields.entrySet()) {
            String key = field.getKey();
            if (object.size() >= upTo) {
                return;
            }
            if (!object.has(key)
                    && schemas.shape(field.getValue()).types().stream()
                            .anyMatch(List.of("string", "integer", "number")::contains)
                    && !Trimming.FAULTS.matcher(key).find()
                    && !Trimming.PAGING.matcher(key).find()) {
                object.set(key, scalar(field.getValue(), key));
            }
        }
    }

    /** Nothing that is long, or that a language with only doubles would round. */
    private JsonNode scalar(JsonNode schema, String name) {
        JsonNode value = Samples.of(schema, Json.NODES.missingNode(), name, schemas, Direction.RESPONSE);
        if (value.isNumber() && value.asText().length() > 15) {
            return Json.NODES.numberNode(1);
        }
        if (value.isBoolean()) {
            return Json.NODES.booleanNode(true);
        }
        boolean wordy = value.isTextual()
                && (value.asText().length() > LONGEST_TEXT || value.asText().contains("://"));
        return wordy ? Json.NODES.textNode(name) : value;
    }
}
