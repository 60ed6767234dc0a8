package topo.api.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;
import topo.api.ApiDocument;
import topo.base.Json;
import topo.base.RepeatedKeys;

/** Joins the parts of a spec that are written twice, where nothing need be lost: a path, or a section. */
record RepeatedParts(String file, Warnings warnings) implements RepeatedKeys {
    private static final String OVERLOADS = "x-ms-paths";

    private static final Set<String> SECTIONS = Set.of("paths", OVERLOADS, "components", "schemas", "definitions");

    /** Moves the paths of {@code x-ms-paths} among the others. */
    void joinOverloads(ObjectNode spec) {
        if (spec.path(OVERLOADS).isObject() && !spec.path(OVERLOADS).isEmpty()) {
            JsonNode overloads = spec.remove(OVERLOADS);
            for (JsonNode item : overloads) {
                if (item instanceof ObjectNode object) {
                    object.put(ApiDocument.OVERLOAD, true);
                }
            }
            spec.set("paths", spec.get("paths") instanceof ObjectNode paths ? joined(paths, overloads, "") : overloads);
        }
    }

    @Override
    public void lost(String key) {
        warnings.add(file, "the key " + Warnings.quoted(key) + " is repeated; only its last value is read.");
    }

    @Override
    public JsonNode kept(String key, JsonNode earlier, JsonNode later) {
        boolean path = key.startsWith("/");
        if (!(earlier instanceof ObjectNode first
                && later instanceof ObjectNode second
                && (path || SECTIONS.contains(key)))) {
            return RepeatedKeys.super.kept(key, earlier, later);
        }
        warnings.add(file, "the key " + Warnings.quoted(key) + " is repeated; its values are joined.");
        return path ? joined(handedDown(first), handedDown(second), " of " + key) : joined(first, second, "");
    }

    private ObjectNode joined(ObjectNode first, JsonNode second, String place) {
        second.forEachEntry((key, later) -> {
            JsonNode earlier = first.path(key);
            first.set(
                    key, earlier.isMissingNode() || earlier.equals(later) ? later : kept(key + place, earlier, later));
        });
        return first;
    }

    /** What a path says of its own operations must not pass to those of its namesake. */
    private static ObjectNode handedDown(ObjectNode item) {
        JsonNode parameters = item.path("parameters");
        JsonNode servers = item.path("servers");
        for (String key : Json.keys(item)) {
            if (Operations.isMethod(key) && item.get(key) instanceof ObjectNode operation) {
                if (parameters instanceof ArrayNode shared) {
                    ArrayNode all = shared.deepCopy();
                    operation.path("parameters").forEach(all::add);
                    operation.set("parameters", all);
                }
                if (servers.isArray()) {
                    operation.putIfAbsent("servers", servers.deepCopy());
                }
                item.remove(List.of("parameters", "servers"));
            }
        }
        return item;
    }
}
