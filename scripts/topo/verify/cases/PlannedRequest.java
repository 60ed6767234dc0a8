package topo.verify.cases;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import topo.base.Json;

/**
 * A request that a case expects, and the reply that it gets.
 *
 * @param write whether it changes something, so that it must come once and in its turn
 * @param optional whether a server that is right can do without it
 */
public record PlannedRequest(
        WireRequest request,
        boolean write,
        boolean optional,
        CannedReply reply,
        @Nullable Pages pages) {
    /**
     * What the stand-in answers.
     *
     * @param body JSON, or a text where the {@code Content-Type} is not JSON; a missing node for none
     */
    public record CannedReply(int status, Map<String, String> headers, JsonNode body) {
        static CannedReply of(JsonNode json) {
            return new CannedReply(
                    json.path("status").asInt(200),
                    Json.map(json.path("headers"), JsonNode::asText),
                    json.path("body"));
        }

        /** Most replies are JSON, so the file names only other types. */
        String mediaType() {
            return headers.getOrDefault("content-type", "application/json");
        }

        ObjectNode toJson() {
            ObjectNode json = Json.object().put("status", status);
            headers.forEach((name, value) -> json.withObjectProperty("headers").put(name, value));
            return body.isMissingNode() ? json : json.set("body", body);
        }
    }

    /** For a list that is read page by page: the inputs that steer that, and the page after the last. */
    public record Pages(String position, String size, JsonNode empty) {}

    static PlannedRequest of(JsonNode json) {
        JsonNode pages = json.path("pages");
        return new PlannedRequest(
                WireRequest.of(json),
                json.path("write").asBoolean(),
                json.path("optional").asBoolean(),
                CannedReply.of(json.path("reply")),
                pages.isObject()
                        ? new Pages(
                                pages.path("position").asText(),
                                pages.path("size").asText(),
                                pages.path("empty"))
                        : null);
    }

    public PlannedRequest asOptional() {
        return new PlannedRequest(request, write, true, reply, pages);
    }

    public PlannedRequest answered(CannedReply other) {
        return new PlannedRequest(request, write, optional, other, pages);
    }

    ObjectNode toJson() {
        ObjectNode json = request.toJson();
        if (write) {
            json.put("write", true);
        }
        if (optional) {
            json.put("optional", true);
        }
        if (pages != null) {
            json.putObject("pages")
                    .put("position", pages.position())
                    .put("size", pages.size())
                    .set("empty", pages.empty());
        }
        return json.set("reply", reply.toJson());
    }
}
