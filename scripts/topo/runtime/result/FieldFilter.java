package topo.runtime.result;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import topo.base.Json;

/** Keeps the design's response fields. A dotted name passes through lists, and a key may itself hold dots. */
final class FieldFilter {
    private FieldFilter() {}

    /** No paths means all. */
    static JsonNode keep(JsonNode value, List<String> paths) {
        if (paths.isEmpty() || value.isValueNode()) {
            return value;
        }
        if (value.isArray()) {
            ArrayNode items = Json.array();
            value.forEach(item -> items.add(keep(item, paths)));
            return items;
        }
        ObjectNode kept = Json.object();
        value.forEachEntry((key, field) -> {
            List<String> inner = paths.stream()
                    .filter(path -> path.startsWith(key + "."))
                    .map(path -> path.substring(key.length() + 1))
                    .toList();
            if (paths.contains(key)) {
                kept.set(key, field);
            } else if (!inner.isEmpty()) {
                kept.set(key, keep(field, inner));
            }
        });
        return kept;
    }
}
