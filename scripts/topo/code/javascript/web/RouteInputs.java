package topo.code.javascript.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import topo.code.javascript.schema.ObjectSchemas;
import topo.code.model.CodeParameter;
import topo.code.model.Handler;
import topo.code.model.JsonSchemas;

/** Gathers what one route takes and gives. What types and validators declare outranks what the code is seen to use. */
final class RouteInputs {
    private final List<CodeParameter> declared = new ArrayList<>();
    private final Map<String, CodeParameter> used = new LinkedHashMap<>();
    private final List<JsonNode> bodies = new ArrayList<>();
    private final ObjectNode usedBody = JsonSchemas.any();
    private final Set<String> unknown = new LinkedHashSet<>();
    private JsonNode response = JsonSchemas.any();
    private String mediaType = Handler.JSON;

    void declare(CodeParameter parameter) {
        declared.add(parameter);
    }

    void declare(CodeParameter.In in, JsonNode object) {
        declared.addAll(ObjectSchemas.parameters(object, in));
        ObjectSchemas.unknownFields(object)
                .filter(any -> in != CodeParameter.In.PATH)
                .ifPresent(source -> unknown.add("the " + in.label() + " parameters of " + source));
    }

    void declareBody(JsonNode schema) {
        if (!schema.isEmpty() && !schema.path("type").asText().equals("null")) {
            bodies.add(schema);
            ObjectSchemas.unknownFields(schema).ifPresent(source -> unknown.add("the body's fields from " + source));
        }
    }

    /** The first that says anything counts. */
    void declareResponse(JsonNode schema) {
        if (response.isEmpty()
                && !schema.has(JsonSchemas.OPAQUE)
                && !schema.path("type").asText().equals("null")) {
            response = schema;
        }
    }

    void upload(String field) {
        bodies.add(JsonSchemas.property(JsonSchemas.object(), field, JsonSchemas.string("binary"), true));
        mediaType = Handler.MULTIPART;
    }

    void use(CodeParameter parameter) {
        used.merge(
                parameter.in() + parameter.name(),
                parameter,
                (old, other) -> old.schema().isEmpty() ? other : old);
    }

    void useBody() {
        usedBody.put("type", "object");
    }

    void useField(String name, JsonNode schema) {
        useBody();
        if (usedBody.path("properties").path(name).isEmpty()) {
            JsonSchemas.property(usedBody, name, schema, false);
        }
    }

    Handler into(Handler handler) {
        List<JsonNode> parts = new ArrayList<>(bodies);
        if (bodies.stream().allMatch(body -> body.has("properties") || (body.size() == 1 && body.has("title")))) {
            parts.add(0, usedBody);
        }
        JsonNode body = bodies.size() == 1 && (parts.size() == 1 || usedBody.isEmpty())
                ? bodies.get(0)
                : ObjectSchemas.merged(parts);
        return unknown.stream()
                .reduce(handler, Handler::withUnknown, (one, other) -> one)
                .withParameters(declared)
                .withParameters(List.copyOf(used.values()))
                .withBody(body, mediaType)
                .withResponse(response);
    }
}
