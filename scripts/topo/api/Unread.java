package topo.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import topo.base.Json;
import topo.base.text.Prose;

/**
 * Evidence of endpoints, or of parts of their paths, that a reader's result lacks. A document without any is complete.
 *
 * @param reason one sentence that says what was seen and not read
 * @param files where to look: paths from the source's folder, or URLs
 */
public record Unread(String reason, List<String> files) {
    private static final int FILES_SHOWN = 5;

    /** What a document says that it lacks. */
    public static List<Unread> in(JsonNode openapi) {
        List<Unread> unread = new ArrayList<>();
        for (JsonNode entry : openapi.path(ApiDocument.UNREAD)) {
            unread.add(new Unread(entry.path("reason").asText(""), Json.texts(entry.path("files"))));
        }
        return unread;
    }

    /** Replaces what a document says that it lacks. A complete one has no such key. */
    public static void put(ObjectNode openapi, List<Unread> unread) {
        if (unread.isEmpty()) {
            openapi.remove(ApiDocument.UNREAD);
        } else {
            openapi.set(ApiDocument.UNREAD, json(unread));
        }
    }

    /** The form that both a document and a script's {@code unread} key have. */
    public static ArrayNode json(List<Unread> unread) {
        ArrayNode list = Json.array();
        unread.forEach(one -> list.addObject().put("reason", one.reason()).set("files", Json.array(one.files())));
        return list;
    }

    /** The reason and the first few files, on one line. */
    public String line() {
        return Prose.oneLine(
                Prose.stopped(reason) + (files.isEmpty() ? "" : " See " + Prose.some(files, FILES_SHOWN) + "."));
    }
}
