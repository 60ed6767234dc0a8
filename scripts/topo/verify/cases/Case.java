package topo.verify.cases;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import topo.base.Json;

/**
 * A call of a tool, the requests that it must cause, and what must come back.
 *
 * @param readOnly whether the action changes nothing, whatever the API answers
 * @param name what it tries, such as {@code with every argument}
 * @param result the JSON of a success, or the text of an error, whose wording is free
 * @param mentions what a strict check wants to find in the result, such as the API's own message
 * @param strict whether it tries one of the plan's finer rules, which fail a server only on request
 */
public record Case(
        String tool,
        String action,
        boolean readOnly,
        String name,
        JsonNode arguments,
        List<PlannedRequest> requests,
        JsonNode result,
        List<String> mentions,
        boolean strict) {

    static Case of(JsonNode json) {
        return new Case(
                json.path("tool").asText(),
                json.path("action").asText(),
                json.path("read_only").asBoolean(),
                json.path("name").asText(),
                json.has("arguments") ? json.get("arguments") : Json.object(),
                Json.list(json.path("requests"), PlannedRequest::of),
                json.has("error") ? json.get("error") : json.path("result"),
                Json.texts(json.path("mentions")),
                json.path("strict").asBoolean());
    }

    public boolean isError() {
        return result.isTextual();
    }

    public Case asStrict() {
        return new Case(tool, action, readOnly, name, arguments, requests, result, mentions, true);
    }

    public Case mentioning(String text) {
        return new Case(tool, action, readOnly, name, arguments, requests, result, List.of(text), strict);
    }

    public Case withRequests(List<PlannedRequest> others) {
        return new Case(tool, action, readOnly, name, arguments, others, result, mentions, strict);
    }

    ObjectNode toJson() {
        ObjectNode json = Json.object().put("tool", tool).put("action", action).put("name", name);
        if (readOnly) {
            json.put("read_only", true);
        }
        if (strict) {
            json.put("strict", true);
        }
        json.set("arguments", arguments);
        json.putArray("requests")
                .addAll(requests.stream().map(PlannedRequest::toJson).toList());
        json.set(isError() ? "error" : "result", result);
        return mentions.isEmpty() ? json : json.set("mentions", Json.array(mentions));
    }
}
