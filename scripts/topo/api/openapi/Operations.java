package topo.api.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import topo.api.ApiDocument;

/** The operations of an OpenAPI document, in its own order. Extensions and what is no object are skipped. */
public final class Operations {
    public static final List<String> METHODS =
            List.of("get", "put", "post", "delete", "options", "head", "patch", "trace", "query");
    static final String ADDITIONAL = "additionalOperations";

    /**
     * One operation and where it stands.
     *
     * @param path as the spec has it, to the letter
     * @param method in upper case
     */
    public record Entry(String path, String method, ObjectNode pathItem, ObjectNode operation) {
        /** {@code GET /pets/{id}}. */
        public String sourceRef() {
            return method + " " + path;
        }
    }

    private Operations() {}

    /** All under {@code paths}, with OpenAPI 3.2's {@code query} and {@code additionalOperations}. */
    public static List<Entry> of(JsonNode openapi) {
        List<Entry> entries = new ArrayList<>();
        for (Map.Entry<String, JsonNode> path : openapi.path("paths").properties()) {
            if (!path.getKey().startsWith("x-") && path.getValue() instanceof ObjectNode item) {
                addAll(path.getKey(), item, entries);
            }
        }
        return entries;
    }

    /** The number of endpoints, functions and commands. */
    public static int count(JsonNode openapi) {
        return of(openapi).size() + openapi.path(ApiDocument.CALLS).size();
    }

    /** The same for paths that differ only in the names of their variables, which OpenAPI takes for one path. */
    public static String shape(String path) {
        return path.replaceAll("\\{[^}]*+}", "{}");
    }

    /** Whether a key of a path item names a method, in any case. */
    public static boolean isMethod(String key) {
        return METHODS.contains(key.toLowerCase(Locale.ROOT));
    }

    private static void addAll(String path, ObjectNode item, List<Entry> entries) {
        for (Map.Entry<String, JsonNode> field : item.properties()) {
            if (METHODS.contains(field.getKey())) {
                add(path, item, field, entries);
            } else if (field.getKey().equals(ADDITIONAL)) {
                for (Map.Entry<String, JsonNode> other : field.getValue().properties()) {
                    String method = other.getKey().toLowerCase(Locale.ROOT);
                    if (!other.getKey().startsWith("x-") && !(METHODS.contains(method) && item.has(method))) {
                        add(path, item, other, entries);
                    }
                }
            }
        }
    }

    private static void add(String path, ObjectNode item, Map.Entry<String, JsonNode> field, List<Entry> entries) {
        if (field.getValue() instanceof ObjectNode operation) {
            entries.add(new Entry(path, field.getKey().toUpperCase(Locale.ROOT), item, operation));
        }
    }
}
