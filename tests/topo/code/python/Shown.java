package topo.code.python;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Collectors;
import topo.base.Json;
import topo.code.Scan;
import topo.code.model.CodeParameter;
import topo.code.model.Handler;
import topo.code.model.JsonSchemas;

/** What a scan found, as short texts to compare. */
public final class Shown {
    private Shown() {}

    public static Handler handler(Scan scan, String reference) {
        return scan.routes().stream()
                .filter(route -> route.reference().equals(reference))
                .findFirst()
                .orElseThrow()
                .handler();
    }

    /** {@code query limit? integer = 10}, with {@code ~} before an inferred type. */
    public static List<String> parameters(List<CodeParameter> parameters) {
        return parameters.stream()
                .map(each -> each.in().label() + " " + each.name() + (each.required() ? " " : "? ")
                        + (each.inferred() ? "~" : "") + shape(each.schema())
                        + (each.defaultValue() == null ? "" : " = " + each.defaultValue()))
                .toList();
    }

    /** {@code {name: string, tags?: [string]}}. */
    public static String shape(JsonNode schema) {
        if (schema.has("properties")) {
            List<String> required = Json.texts(schema.path("required"));
            return schema.path("properties").properties().stream()
                    .map(each ->
                            each.getKey() + (required.contains(each.getKey()) ? ": " : "?: ") + shape(each.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (schema.has("enum")) {
            return String.join("|", Json.texts(schema.path("enum")));
        }
        return schema.has("items")
                ? "[" + shape(schema.path("items")) + "]"
                : schema.path("type").asText(schema.has(JsonSchemas.OPAQUE) ? "opaque" : "any");
    }

    public static List<String> unresolved(Scan scan) {
        return scan.unresolved().stream()
                .map(each -> each.place() + " " + each.what())
                .toList();
    }
}
