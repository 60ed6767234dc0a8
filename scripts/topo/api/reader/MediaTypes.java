package topo.api.reader;

import com.fasterxml.jackson.databind.JsonNode;
import topo.api.Body;
import topo.api.Schemas;

/** Chooses among the media types of a {@code content} object. */
final class MediaTypes {
    private MediaTypes() {}

    /** The media type that a model's JSON arguments map to most directly; empty if there is none. */
    static String best(JsonNode content) {
        if (content.has("application/json")) {
            return "application/json";
        }
        String best = "";
        for (var types = content.fieldNames(); types.hasNext(); ) {
            String type = types.next();
            best = best.isEmpty() || rank(type) < rank(best) ? type : best;
        }
        return best;
    }

    static JsonNode example(JsonNode holder, Schemas schemas) {
        if (holder.has("example") || holder.path("examples").isEmpty()) {
            return holder.path("example");
        }
        return schemas.follow(holder.path("examples").elements().next()).path("value");
    }

    private static int rank(String type) {
        if (Body.isJson(type)) {
            // A JSON Patch is a list of edits, where its siblings take the fields themselves.
            return type.contains("json-patch") || type.contains("*") ? 1 : 0;
        }
        if (Body.isForm(type)) {
            return 2;
        }
        if (Body.isMultipart(type)) {
            return 3;
        }
        return Body.isText(type) ? 4 : 5;
    }
}
