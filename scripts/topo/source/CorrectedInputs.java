package topo.source;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import topo.base.Json;
import topo.base.text.Names;

/** How a correction names a call's inputs, and what it makes of their schemas. The audit and a design share both. */
public final class CorrectedInputs {
    private static final int LONGEST_NAME = 64;
    private static final List<String> OF_A_TYPE = List.of(
            "type",
            "anyOf",
            "oneOf",
            "allOf",
            "$ref",
            "x-opaque",
            "title",
            "format",
            "enum",
            "items",
            "properties",
            "required",
            "additionalProperties",
            "pattern");
    private static final Set<String> SERVERS_HEADERS =
            Set.of("authorization x_api_key cookie accept accept_language user_agent content_type host origin referer"
                    .split(" "));

    private final Set<String> taken = new HashSet<>();

    /** Whether it holds a credential or describes the client. That is the server's to send, and has no name. */
    public static boolean isServers(String written, String in) {
        return in.equals("header") && SERVERS_HEADERS.contains(Names.snake(written));
    }

    /** The next input's name: legal for every client, and distinct within the call. Parameters come before fields. */
    public String name(String written, String in) {
        String plain = written.matches("[A-Za-z_][\\w.]*") ? written : Names.snake(written);
        String wanted = plain.isEmpty() ? in : taken.contains(plain) ? in + "_" + plain : plain;
        String name = Names.distinct(wanted, LONGEST_NAME, taken::contains);
        taken.add(name);
        return name;
    }

    /** The name of a body that is passed whole. */
    public String ofWholeBody() {
        return name("body", "request");
    }

    /** A copy of a schema with a correction's type, format, values, items, default and description. */
    public static ObjectNode schema(JsonNode original, JsonNode correction) {
        ObjectNode schema = original instanceof ObjectNode object ? object.deepCopy() : Json.object();
        if (correction.has("type")) {
            retype(schema, List.of(correction.path("type").asText().split(" \\| ", -1)));
        }
        if (correction.has("format") || correction.has("enum")) {
            narrow(schema);
        }
        for (String key : List.of("format", "enum", "default", "description")) {
            if (correction.has(key)) {
                schema.set(key, correction.path(key).deepCopy());
            }
        }
        if (correction.has("items")) {
            retype(schema, List.of("array"));
            schema.set("items", schema(schema.path("items"), correction.path("items")));
        }
        // That is how a tool spec writes an integer.
        if (schema.path("format").asText().equals("integer")) {
            schema.put("type", "integer").remove("format");
        }
        return schema;
    }

    /** A new type makes the old one's details wrong. A tool spec calls an integer a number, so that is no change. */
    private static void retype(ObjectNode schema, List<String> types) {
        List<String> had = types(schema);
        if (had.equals(types)
                || had.stream()
                        .map(type -> type.replace("integer", "number"))
                        .toList()
                        .equals(types)) {
            return;
        }
        schema.remove(OF_A_TYPE);
        if (types.size() == 1) {
            schema.put("type", types.get(0));
        } else {
            types.forEach(type -> schema.withArrayProperty("anyOf").addObject().put("type", type));
        }
    }

    /** Alternatives of one type differ in their formats or values, which the correction replaces. */
    private static void narrow(ObjectNode schema) {
        List<String> types = types(schema);
        if (types.size() == 1) {
            schema.put("type", types.get(0)).remove("anyOf");
        }
    }

    private static List<String> types(JsonNode schema) {
        List<String> types = new ArrayList<>(Json.texts(schema.path("type")));
        schema.path("anyOf").forEach(option -> types.addAll(types(option)));
        return types.stream().distinct().toList();
    }
}
