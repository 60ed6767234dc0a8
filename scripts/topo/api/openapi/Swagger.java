package topo.api.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import topo.base.Copier;
import topo.base.Json;

/** Turns a bundled Swagger 2.0 document into OpenAPI 3.0. What it does not know, it carries over as it is. */
final class Swagger {
    private static final Set<String> MOVED = Set.of(
            "swagger",
            "openapi",
            "host",
            "basePath",
            "schemes",
            "consumes",
            "produces",
            "definitions",
            "parameters",
            "responses",
            "securityDefinitions");
    private static final Map<String, String> FLOWS =
            Map.of("application", "clientCredentials", "accessCode", "authorizationCode");

    private final ObjectNode spec;
    private final URI location;
    private final Copier copier;
    private final SwaggerMessages messages;

    private Swagger(ObjectNode spec, URI location, Copier copier) {
        this.spec = spec;
        this.location = location;
        this.copier = copier;
        messages = new SwaggerMessages(copier);
    }

    /** Takes the given tree apart to build the new one. */
    static ObjectNode convert(ObjectNode spec, URI location, Copier copier) {
        return new Swagger(spec, location, copier).document();
    }

    /** An OpenAPI 3 spec under its version, with any body or form parameters left from Swagger as request bodies. */
    static ObjectNode leftovers(ObjectNode spec, String version, Copier copier) {
        Swagger swagger = new Swagger(spec, URI.create(""), copier);
        for (Operations.Entry entry : Operations.of(spec)) {
            List<JsonNode> payload = swagger.payload(entry);
            if (!payload.isEmpty() && !entry.operation().has("requestBody")) {
                ObjectNode body = swagger.messages.body(payload, swagger.mediaTypes(entry.operation(), "consumes"));
                modernize(body, Part.BODY);
                entry.operation().set("requestBody", body);
                if (entry.operation().get("parameters") instanceof ArrayNode parameters) {
                    parameters.removeIf(swagger::isPayload);
                }
            }
        }
        spec.remove("swagger");
        return spec.put("openapi", version);
    }

    private ObjectNode document() {
        ObjectNode openapi = Json.object().put("openapi", "3.0.3").put(OpenApiSource.CONVERTED, "Swagger 2.0");
        spec.properties().stream()
                .filter(field -> !MOVED.contains(field.getKey()))
                .forEach(field -> openapi.set(field.getKey(), field.getValue()));
        ArrayNode servers = Servers.ofSwagger(spec, spec.path("schemes"), location);
        if (!servers.isEmpty()) {
            openapi.putIfAbsent("servers", servers);
        }
        Operations.of(spec).forEach(this::operation);
        for (JsonNode item : spec.path("paths")) {
            if (item instanceof ObjectNode object) {
                keepPlainParameters(object);
            }
        }
        components(openapi);
        modernize(openapi, Part.ROOT);
        return openapi;
    }

    private void components(ObjectNode openapi) {
        ObjectNode components = openapi.get("components") instanceof ObjectNode own ? own : Json.object();
        for (Map.Entry<String, JsonNode> schema : spec.path("definitions").properties()) {
            section(components, "schemas").set(schema.getKey(), schema.getValue());
        }
        for (Map.Entry<String, JsonNode> shared : spec.path("parameters").properties()) {
            if (!isPayload(shared.getValue())) {
                section(components, "parameters").set(shared.getKey(), messages.parameter(shared.getValue()));
            }
        }
        for (Map.Entry<String, JsonNode> shared : spec.path("responses").properties()) {
            section(components, "responses")
                    .set(shared.getKey(), messages.response(shared.getValue(), Json.texts(spec.path("produces"))));
        }
        for (Map.Entry<String, JsonNode> scheme :
                spec.path("securityDefinitions").properties()) {
            section(components, "securitySchemes").set(scheme.getKey(), securityScheme(scheme.getValue()));
        }
        if (!components.isEmpty()) {
            openapi.set("components", components);
        }
    }

    private static ObjectNode section(ObjectNode components, String name) {
        return components.get(name) instanceof ObjectNode section ? section : components.putObject(name);
    }

    private void operation(Operations.Entry entry) {
        ObjectNode operation = entry.operation();
        List<JsonNode> payload = payload(entry);
        keepPlainParameters(operation);
        if (!payload.isEmpty()) {
            operation.set("requestBody", messages.body(payload, mediaTypes(operation, "consumes")));
        }
        List<String> produces = mediaTypes(operation, "produces");
        boolean usual = produces.equals(Json.texts(spec.path("produces")));
        for (Map.Entry<String, JsonNode> response : operation.path("responses").properties()) {
            if (!response.getKey().startsWith("x-")) {
                // A shared response has the document's media types, which this operation may not.
                JsonNode shared = Pointers.follow(spec, response.getValue());
                JsonNode own = usual || !shared.has("schema") ? response.getValue() : shared;
                response.setValue(messages.response(own, produces));
            }
        }
        if (operation.has("schemes") && !operation.path("schemes").equals(spec.path("schemes")) && spec.has("host")) {
            operation.set("servers", Servers.ofSwagger(spec, operation.path("schemes"), location));
        }
        operation.remove(List.of("consumes", "produces", "schemes"));
    }

    /** The body and form parameters of the path and the operation, the operation's winning. */
    private List<JsonNode> payload(Operations.Entry entry) {
        Map<String, JsonNode> byName = new LinkedHashMap<>();
        for (JsonNode owner : List.of(entry.pathItem(), entry.operation())) {
            for (JsonNode parameter : owner.path("parameters")) {
                if (isPayload(parameter)) {
                    JsonNode whole = Pointers.follow(spec, parameter);
                    boolean body = whole.path("in").asText().equals("body");
                    byName.put(body ? "" : whole.path("name").asText(), copier.copy(whole, 0));
                }
            }
        }
        return new ArrayList<>(byName.values());
    }

    private void keepPlainParameters(ObjectNode owner) {
        ArrayNode plain = Json.array();
        for (JsonNode parameter : owner.path("parameters")) {
            if (!isPayload(parameter)) {
                plain.add(messages.parameter(parameter));
            }
        }
        if (plain.isEmpty()) {
            owner.remove("parameters");
        } else {
            owner.set("parameters", plain);
        }
    }

    private boolean isPayload(JsonNode parameter) {
        return SwaggerMessages.isPayload(Pointers.follow(spec, parameter));
    }

    private List<String> mediaTypes(ObjectNode operation, String key) {
        return Json.texts(operation.has(key) ? operation.path(key) : spec.path(key));
    }

    private static JsonNode securityScheme(JsonNode node) {
        if (!(node instanceof ObjectNode scheme)) {
            return node;
        }
        if (scheme.path("type").asText().equals("basic")) {
            scheme.put("type", "http").put("scheme", "basic");
        } else if (scheme.has("flow")) {
            String name = scheme.remove("flow").asText();
            ObjectNode flow = scheme.putObject("flows").putObject(FLOWS.getOrDefault(name, name));
            for (String key : List.of("authorizationUrl", "tokenUrl", "scopes")) {
                if (scheme.has(key)) {
                    flow.set(key, scheme.remove(key));
                }
            }
            flow.putIfAbsent("scopes", Json.object());
        }
        return scheme;
    }

    /** Points references at the new sections, and respells the three schema keywords that changed. */
    private static void modernize(JsonNode node, Part part) {
        if (part == Part.DATA) {
            return;
        }
        if (node instanceof ObjectNode object) {
            String ref = Pointers.ref(object);
            for (Part shared : List.of(Part.SCHEMA, Part.PARAMETER, Part.RESPONSE)) {
                String old = "#" + shared.section(true) + "/";
                if (ref.startsWith(old)) {
                    object.put(Pointers.REF, "#" + shared.section(false) + "/" + ref.substring(old.length()));
                }
            }
            if (part == Part.SCHEMA) {
                modernizeSchema(object);
            }
            object.properties().forEach(field -> modernize(field.getValue(), part.field(field.getKey())));
        } else {
            node.forEach(item -> modernize(item, part.item()));
        }
    }

    private static void modernizeSchema(ObjectNode schema) {
        if (schema.path("type").asText().equals("file")) {
            schema.put("type", "string").put("format", "binary");
        }
        if (schema.path("x-nullable").isBoolean()) {
            schema.set("nullable", schema.remove("x-nullable"));
        }
        if (schema.path("discriminator").isTextual()) {
            schema.set("discriminator", Json.object().set("propertyName", schema.get("discriminator")));
        }
    }
}
