package topo.api.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import topo.base.Json;
import topo.base.text.Prose;

/** Mends or takes out what is broken in a bundled spec of any version, so that one fault costs only its own part. */
final class Mender {
    private static final Set<String> PLACES = Set.of("path", "query", "querystring", "header", "cookie", "body");

    private final ObjectNode spec;
    private final Warnings warnings;
    private final Map<String, String> ids = new HashMap<>();

    private Mender(ObjectNode spec, Warnings warnings) {
        this.spec = spec;
        this.warnings = warnings;
    }

    static void mend(ObjectNode spec, Warnings warnings) {
        new Mender(spec, warnings).document();
    }

    private void document() {
        if (spec.get("info") instanceof ObjectNode info) {
            List.of("title", "version").forEach(key -> asText(info, key));
        }
        requireObject(spec, "paths", "paths");
        ObjectNode paths = spec.withObjectProperty("paths");
        for (String path : Json.keys(paths)) {
            if (!path.startsWith("x-") && requireObject(paths, path, path)) {
                pathItem(path, (ObjectNode) paths.get(path));
            }
        }
        Operations.of(spec).forEach(this::operation);
        for (String key : List.of("webhooks", "x-webhooks")) {
            if (!spec.path(key).isEmpty()) {
                warnings.add(key, Prose.count(spec.path(key).size(), "webhook") + " not counted: the API sends those.");
            }
        }
    }

    private void pathItem(String path, ObjectNode item) {
        for (String key : Json.keys(item)) {
            if (!Operations.isMethod(key)) {
                continue;
            }
            String place = key.toUpperCase(Locale.ROOT) + " " + path;
            String method = key.toLowerCase(Locale.ROOT);
            if (item.path(key).has(Bundler.UNRESOLVED) && item.path(key).size() == 1) {
                item.remove(key);
            } else if (requireObject(item, key, place) && !item.has(method)) {
                warnings.add(place, "the method is not in lower case; it is read as if it were.");
                item.set(method, item.remove(key));
            }
        }
        parameters(item, path);
    }

    private void operation(Operations.Entry entry) {
        ObjectNode operation = entry.operation();
        String place = entry.sourceRef();
        List.of("operationId", "summary", "description").forEach(key -> asText(operation, key));
        String id = operation.path("operationId").asText("");
        if (id.isBlank()) {
            warnings.add(place, "no operationId.");
        } else if (ids.putIfAbsent(id, place) != null) {
            warnings.add(
                    place,
                    "duplicate operationId " + Warnings.quoted(id) + ", first used by "
                            + Warnings.quoted(ids.getOrDefault(id, "")) + ".");
        }
        if (operation.path("tags").isTextual()) {
            operation.set("tags", Json.array(Json.texts(operation.path("tags"))));
        }
        parameters(operation, place);
        List.of("requestBody", "responses").forEach(key -> requireObject(operation, key, place + " " + key));
        if (!operation.path("callbacks").isEmpty()) {
            warnings.add(place, "callbacks are not counted: the API sends those.");
        }
    }

    private void parameters(ObjectNode owner, String place) {
        JsonNode listed = owner.path("parameters");
        if (listed.isMissingNode()) {
            return;
        }
        ArrayNode kept = Json.array();
        if (listed.isArray()) {
            keepSound(listed, kept, place);
        } else if (!listed.isNull()) {
            warnings.add(place, "its parameters are not a list; those that have a name and a place are kept.");
            keepSound(listed.has("in") ? Json.array().add(listed) : listed, kept, place);
        }
        owner.set("parameters", kept);
    }

    /** A list in the list comes from a reference to a file of several parameters. */
    private void keepSound(JsonNode listed, ArrayNode kept, String place) {
        for (JsonNode entry : listed) {
            JsonNode parameter = Pointers.follow(spec, entry);
            String in = parameter.path("in").asText("").strip().toLowerCase(Locale.ROOT);
            boolean named = !parameter.path("name").asText("").isEmpty() || in.equals("body");
            if (parameter.isArray()) {
                keepSound(entry.isArray() ? entry : Json.array(), kept, place);
            } else if (named && (PLACES.contains(in) || in.equals("formdata"))) {
                asText(((ObjectNode) parameter).put("in", in.equals("formdata") ? "formData" : in), "name");
                kept.add(entry);
            } else if (!parameter.has(Bundler.UNRESOLVED)) {
                String name = Warnings.quoted(parameter.path("name").asText(""));
                warnings.add(
                        place,
                        name.isEmpty()
                                ? "a parameter with no name is left out."
                                : "the parameter " + name + " is left out: its \"in\" names no place in a request.");
            }
        }
    }

    /** Whether the key holds an object. Anything else is taken out. */
    private boolean requireObject(ObjectNode owner, String key, String place) {
        JsonNode value = owner.path(key);
        if (!value.isObject() && !value.isMissingNode()) {
            warnings.add(place, "it is " + (value.isNull() ? "empty" : "not an object") + ", and is left out.");
            owner.remove(key);
        }
        return value.isObject();
    }

    /** An unquoted {@code version: 1.10} is a number to YAML. */
    private static void asText(ObjectNode owner, String key) {
        JsonNode value = owner.path(key);
        if (value.isNumber() || value.isBoolean()) {
            owner.put(key, value.asText());
        } else if (value.isNull()) {
            owner.remove(key);
        }
    }
}
