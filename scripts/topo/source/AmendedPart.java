package topo.source;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import topo.api.ApiDocument;
import topo.api.openapi.Operations;
import topo.base.Json;
import topo.base.text.Prose;

/**
 * One thing that an amendment changes: an operation, a function, a component, or a key of the root.
 *
 * @param keys the way to it from the root
 */
record AmendedPart(List<String> keys) {
    private static final String PATHS = "paths";
    /** How many keys lead to a part, where that is more than one. */
    private static final Map<String, Integer> DEPTHS = Map.of(PATHS, 3, "components", 3, ApiDocument.CALLS, 2);

    /** The parts that a merge patch names. */
    static List<AmendedPart> of(JsonNode patch) {
        List<AmendedPart> parts = new ArrayList<>();
        Json.keys(patch).forEach(key -> collect(List.of(key), patch.path(key), parts));
        return parts;
    }

    private static void collect(List<String> keys, JsonNode value, List<AmendedPart> parts) {
        if (!value.isObject() || keys.size() == DEPTHS.getOrDefault(keys.get(0), 1)) {
            parts.add(new AmendedPart(keys));
            return;
        }
        for (String key : Json.keys(value)) {
            collect(Stream.concat(keys.stream(), Stream.of(key)).toList(), value.path(key), parts);
        }
    }

    /** {@code GET /pets}, {@code function add} or {@code components.schemas.Pet}. */
    String name() {
        if (isEndpoint()) {
            return last().toUpperCase(Locale.ROOT) + " " + Prose.oneLine(keys.get(1));
        }
        boolean named = keys.size() > 1 && (keys.get(0).equals(PATHS) || isCall());
        return Prose.oneLine(named ? String.join(" ", keys.subList(1, keys.size())) : String.join(".", keys));
    }

    boolean isEndpoint() {
        return keys.get(0).equals(PATHS) && keys.size() == 3 && Operations.isMethod(last());
    }

    boolean isCall() {
        return keys.get(0).equals(ApiDocument.CALLS) && keys.size() == 2;
    }

    /** What stands there in a document or a patch, or the missing node. */
    JsonNode in(JsonNode root) {
        return holder(root).path(last());
    }

    void removeFrom(JsonNode root) {
        if (holder(root) instanceof ObjectNode holder) {
            holder.remove(last());
        }
    }

    /** A checksum of the document's values that the patch hides here; "" if the document has no such part. */
    String checksum(JsonNode openapi, JsonNode patch) {
        if (in(openapi).isMissingNode()) {
            return "";
        }
        return Checksums.of(in(patch).isNull() ? "removed" : hidden(in(openapi), in(patch)));
    }

    private static String hidden(JsonNode original, JsonNode patch) {
        if (!patch.isObject() || !original.isObject()) {
            return Json.compact(original);
        }
        // A place in the code moves with every line that is added above it.
        return Json.keys(patch).stream()
                .filter(key -> !key.equals(ApiDocument.SOURCE))
                .map(key -> hidden(original.path(key), patch.path(key)))
                .toList()
                .toString();
    }

    private JsonNode holder(JsonNode root) {
        JsonNode node = root;
        for (String key : keys.subList(0, keys.size() - 1)) {
            node = node.path(key);
        }
        return node;
    }

    private String last() {
        return keys.get(keys.size() - 1);
    }
}
