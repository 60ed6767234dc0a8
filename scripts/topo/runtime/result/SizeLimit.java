package topo.runtime.result;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import topo.base.Json;

/** Cuts a value to a size so that it stays JSON: lists lose their last items, and texts their end. */
public final class SizeLimit {
    /** In characters of compact JSON. */
    public static final int RESULT = 40_000;

    /** A field that would get less than this is not worth cutting. */
    private static final int SMALLEST_SHARE = 200;

    private SizeLimit() {}

    /** The value itself if it fits. */
    public static JsonNode fit(JsonNode value, int room) {
        if (size(value) <= room) {
            return value;
        }
        if (value.isArray()) {
            return firstItems(value, room);
        }
        return value.isObject() ? shared(value, room) : start(value.asText(), room);
    }

    static int size(JsonNode value) {
        return Json.compact(value).length();
    }

    private static JsonNode firstItems(JsonNode list, int room) {
        ArrayNode kept = Json.array();
        int left = room - 1;
        for (JsonNode item : list) {
            left -= size(item) + 1;
            if (left < 0) {
                break;
            }
            kept.add(item);
        }
        return kept.isEmpty() && room > SMALLEST_SHARE ? kept.add(fit(list.get(0), room - 2)) : kept;
    }

    /** The small fields stay whole, and the large ones share what is left. */
    private static JsonNode shared(JsonNode object, int room) {
        int left = room
                - 1
                - Json.keys(object).stream().mapToInt(SizeLimit::keySize).sum();
        List<Integer> sizes = object.valueStream().map(SizeLimit::size).sorted().toList();
        int whole = 0;
        while (whole < sizes.size() - 1 && sizes.get(whole) <= left / (sizes.size() - whole)) {
            left -= sizes.get(whole);
            whole++;
        }
        int share = left / Math.max(1, sizes.size() - whole);
        if (share < SMALLEST_SHARE) {
            return firstFields(object, room);
        }
        ObjectNode kept = Json.object();
        object.forEachEntry((key, field) -> kept.set(key, fit(field, share)));
        return kept;
    }

    private static JsonNode firstFields(JsonNode object, int room) {
        ObjectNode kept = Json.object();
        int left = room - 1;
        for (String key : Json.keys(object)) {
            int size = keySize(key) + size(object.get(key));
            if (size <= left) {
                kept.set(key, object.get(key));
                left -= size;
            }
        }
        return kept;
    }

    private static JsonNode start(String text, int room) {
        int end = 0;
        int left = room - 3;
        while (end < text.length()) {
            int next = text.offsetByCodePoints(end, 1);
            left -= size(Json.NODES.textNode(text.substring(end, next))) - 2;
            if (left < 0) {
                break;
            }
            end = next;
        }
        return Json.NODES.textNode(text.substring(0, end) + "…");
    }

    /** With its colon and comma. */
    private static int keySize(String key) {
        return size(Json.NODES.textNode(key)) + 2;
    }
}
