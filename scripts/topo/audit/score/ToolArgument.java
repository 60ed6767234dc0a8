package topo.audit.score;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import topo.base.Json;
import topo.base.text.Names;
import topo.code.Feature;
import topo.code.model.CodeParameter;
import topo.code.model.CodeParameter.In;
import topo.code.model.JsonSchemas;

/**
 * One argument of a tool: a parameter, or a field of the request's body.
 *
 * @param name legal for every client, and distinct within the tool
 * @param sourceName as the code spells it; "" for a body that is passed whole
 * @param in {@code body}, or the label of an {@link In}
 * @param schema with its description and default
 */
public record ToolArgument(
        String name, String sourceName, String in, boolean required, boolean inferred, JsonNode schema) {
    private static final int LONGEST_NAME = 64;
    private static final Set<String> SERVERS_HEADERS =
            Set.of("authorization x_api_key cookie accept accept_language user_agent content_type host origin referer"
                    .split(" "));

    /** A header that holds a credential or describes the client is the server's to send, and is no argument. */
    public static List<ToolArgument> of(Feature feature) {
        List<ToolArgument> inputs = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (CodeParameter parameter : feature.handler().parameters()) {
            if (parameter.in() != In.HEADER || !SERVERS_HEADERS.contains(Names.snake(parameter.name()))) {
                inputs.add(of(
                        parameter,
                        legal(parameter.name(), parameter.in().label(), taken),
                        !feature.is(Feature.Kind.FUNCTION)));
            }
        }
        JsonNode body = feature.handler().body();
        List<String> required = Json.texts(body.path("required"));
        for (Map.Entry<String, JsonNode> field : body.path("properties").properties()) {
            String name = field.getKey();
            if (!field.getValue().path("readOnly").asBoolean()) {
                inputs.add(new ToolArgument(
                        legal(name, "body", taken), name, "body", required.contains(name), false, field.getValue()));
            }
        }
        if (!body.isEmpty() && body.path("properties").isEmpty()) {
            inputs.add(new ToolArgument(legal("body", "request", taken), "", "body", true, false, body));
        }
        return inputs;
    }

    public String description() {
        return schema.path("description").asText("");
    }

    public boolean isOpaque() {
        return schema.has(JsonSchemas.OPAQUE) || schema.path("items").has(JsonSchemas.OPAQUE);
    }

    public boolean isUntyped() {
        return !isOpaque() && !schema.has("type") && !schema.has("anyOf") && !schema.has("enum");
    }

    /** An object of which neither the fields nor the type of the values is known. */
    public boolean isShapeless() {
        return schema.path("type").asText().equals("object")
                && !schema.has("properties")
                && !schema.has("additionalProperties");
    }

    private static ToolArgument of(CodeParameter parameter, String name, boolean overText) {
        // Whatever the code makes of it, a URL or a command line carries text.
        boolean isText = parameter.schema().isEmpty() && overText;
        ObjectNode schema =
                JsonSchemas.described(isText ? JsonSchemas.string() : parameter.schema(), parameter.description());
        if (parameter.defaultValue() != null) {
            schema.set("default", parameter.defaultValue());
        }
        boolean inferred = (isText || parameter.inferred()) && parameter.in() != In.PATH;
        return new ToolArgument(name, parameter.name(), parameter.in().label(), parameter.required(), inferred, schema);
    }

    private static String legal(String written, String place, Set<String> taken) {
        String plain = written.matches("[A-Za-z_][\\w.]*") ? written : Names.snake(written);
        String wanted = plain.isEmpty() ? place : taken.contains(plain) ? place + "_" + plain : plain;
        String name = Names.distinct(wanted, LONGEST_NAME, taken::contains);
        taken.add(name);
        return name;
    }
}
