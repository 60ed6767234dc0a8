package topo.source.code.javascript.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import topo.source.code.javascript.schema.Fields;
import topo.source.code.model.Handler;
import topo.source.code.model.Parameter;
import topo.source.code.model.Schemas;

/** Gathers what one route takes and gives. What types and validators declare outranks what the code is seen to use. */
final class Inputs {
    private final List<Parameter> declared = new ArrayList<>();
    private final Map<String, Parameter> used = new LinkedHashMap<>();
    private final List<JsonNode> bodies = new ArrayList<>();
    private final ObjectNode usedBody = Schemas.any();
    private JsonNode response = Schemas.any();
    private String mediaType = Handler.JSON;

    void declare(Parameter parameter) {
        declared.add(parameter);
    }

    void declare(Parameter.In in, JsonNode object) {
        declared.addAll(Fields.parameters(object, in));
    }

    void declareBody(JsonNode schema) {
        if (!schema.isEmpty() && !schema.path("type").asText().equals("null")) {
            bodies.add(schema);
        }
    }

    /** The first that says anything counts. */
    void declareResponse(JsonNode schema) {
        if (response.isEmpty()
                && !schema.has(Schemas.OPAQUE)
                && !schema.path("type").asText().equals("null")) {
            response = schema;
        }
    }

    void upload(String field) {
        bodies.add(Schemas.property(Schemas.object(), field, Schemas.string("binary"), true));
        mediaType = Handler.MULTIPART;
    }

    void use(Parameter parameter) {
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
            Schemas.property(usedBody, name, schema, false);
        }
    }

    Handler into(Handler handler) {
        List<JsonNode> parts = new ArrayList<>(bodies);
        if (bodies.stream().allMatch(body -> body.has("properties") || (body.size() == 1 && body.has("title")))) {
            parts.add(0, usedBody);
        }
        JsonNode body =
                bodies.size() == 1 && (parts.size() == 1 || usedBody.isEmpty()) ? bodies.get(0) : Fields.merged(parts);
        return handler.withParameters(declared)
                .withParameters(List.copyOf(used.values()))
                .withBody(body, mediaType)
                .withResponse(response);
    }
}
