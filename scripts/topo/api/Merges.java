package topo.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import topo.base.Json;

/**
 * The schemas that arise where several parts of an {@code allOf} define one property. The same parts always give the
 * same node, so that a type which narrows its own recursive field stays a cycle, and does not grow for ever.
 */
final class Merges {
    private final IdentityHashMap<JsonNode, List<JsonNode>> partsOf = new IdentityHashMap<>();
    private final IdentityHashMap<JsonNode, Integer> numbers = new IdentityHashMap<>();
    private final Map<List<Integer>, JsonNode> known = new HashMap<>();

    /** The source's own schemas that a node stands for: itself, unless it was made here. */
    List<JsonNode> parts(JsonNode node) {
        return partsOf.getOrDefault(node, List.of(node));
    }

    /** It keeps to both, and the last part says whether it is read-only. */
    JsonNode of(JsonNode earlier, JsonNode later, Schemas schemas) {
        List<JsonNode> parts = new ArrayList<>(parts(earlier));
        parts.removeAll(parts(later));
        if (parts.isEmpty()) {
            return later;
        }
        parts.addAll(parts(later));
        List<Integer> key = parts.stream()
                .map(part -> numbers.computeIfAbsent(part, unseen -> numbers.size()))
                .toList();
        return known.computeIfAbsent(key, unseen -> {
            ObjectNode both = Json.object();
            both.putArray("allOf").addAll(parts);
            JsonNode last = parts.get(parts.size() - 1);
            JsonNode stated = last.has("readOnly") ? last : schemas.follow(last);
            if (stated.has("type") || stated.has("readOnly")) {
                both.put("readOnly", stated.path("readOnly").asBoolean(false));
            }
            partsOf.put(both, parts);
            return both;
        });
    }
}
