package topo.verify.cases;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import topo.base.Json;

/**
 * What an HTTP request means, without its encodings. A planned request and one that arrives are read by the same code.
 *
 * @param path below the base URL. Only a slash or a percent sign within a segment is still encoded
 * @param query a text for each name, or a list where the name is repeated
 * @param headers by lower-case name, without the cookies and the body's type
 * @param body a missing node for none
 */
public record WireRequest(
        String method,
        String path,
        JsonNode query,
        JsonNode headers,
        JsonNode cookies,
        String mediaType,
        JsonNode body) {

    /** The target is the path with its query, as they are on the wire. */
    public static WireRequest read(String method, String target, Map<String, String> sent, byte[] body) {
        ObjectNode headers = Json.object();
        sent.forEach((name, value) -> headers.put(name.toLowerCase(Locale.ROOT), value));
        String type = headers.path("content-type").asText("");
        String cookies = headers.path("cookie").asText("");
        headers.remove("content-type");
        headers.remove("cookie");
        String[] parts = target.split("\\?", 2);
        return new WireRequest(
                method,
                Arrays.stream(parts[0].split("/", -1))
                        .map(segment -> WireBody.decoded(segment.replace("+", "%2B"))
                                .replace("%", "%25")
                                .replace("/", "%2F"))
                        .collect(Collectors.joining("/")),
                WireBody.pairs(parts.length > 1 ? parts[1] : "", "&"),
                headers,
                WireBody.pairs(cookies, "; *"),
                body.length == 0 ? "" : type.replaceFirst("(?s);.*", "").strip().toLowerCase(Locale.ROOT),
                WireBody.read(type, body));
    }

    static WireRequest of(JsonNode json) {
        return new WireRequest(
                json.path("method").asText(),
                json.path("path").asText(),
                objectAt(json, "query"),
                objectAt(json, "headers"),
                objectAt(json, "cookies"),
                json.path("media_type").asText(""),
                json.path("body"));
    }

    String line() {
        return method + " " + path;
    }

    /** The value of an input, be it in the query or the body. */
    JsonNode input(String name) {
        return query.has(name) ? query.get(name) : body.path(name);
    }

    WireRequest without(String input) {
        return new WireRequest(method, path, dropped(query, input), headers, cookies, mediaType, dropped(body, input));
    }

    /** The first way in which another request means something else. It may have more headers and cookies. */
    Optional<String> difference(WireRequest sent) {
        if (!line().equals(sent.line())) {
            return Optional.of("it is not " + line());
        }
        // An empty object says no more than no body.
        boolean noBodies = isBlank(body) && isBlank(sent.body);
        Meaning inBody = mediaType.contains("json") ? Meaning.EXACT : Meaning.AS_TEXT;
        return Meaning.AS_TEXT
                .difference("query", query, sent.query)
                .or(() -> noBodies ? Optional.empty() : inBody.difference("body", body, sent.body))
                .or(() -> noBodies || !mediaType.matches(".*(json|form).*")
                        ? Optional.empty()
                        : Meaning.EXACT.difference(
                                "Content-Type", Json.NODES.textNode(mediaType), Json.NODES.textNode(sent.mediaType)))
                .or(() -> Meaning.AS_TEXT.difference("headers", plain(headers), plain(among(sent.headers, headers))))
                .or(() -> Meaning.AS_TEXT.difference("cookies", cookies, among(sent.cookies, cookies)));
    }

    ObjectNode toJson() {
        ObjectNode json = Json.object().put("method", method).put("path", path);
        json.set("query", query);
        json.set("headers", headers);
        json.set("cookies", cookies);
        json.removeIf(value -> value.isObject() && value.isEmpty());
        return body.isMissingNode() ? json : json.put("media_type", mediaType).set("body", body);
    }

    /** HTTP leaves free the case of an auth scheme, and the spaces in a list. */
    private static JsonNode plain(JsonNode headers) {
        ObjectNode plain = Json.object();
        headers.forEachEntry((name, value) -> {
            String[] words = value.asText().split(" ", 2);
            plain.put(
                    name,
                    name.equals("authorization") && words.length == 2
                            ? words[0].toLowerCase(Locale.ROOT) + " " + words[1]
                            : value.asText().replace(", ", ","));
        });
        return plain;
    }

    private static boolean isBlank(JsonNode body) {
        return body.isMissingNode() || (body.isObject() && body.isEmpty());
    }

    private static JsonNode among(JsonNode sent, JsonNode planned) {
        return sent.<ObjectNode>deepCopy().retain(Json.keys(planned));
    }

    private static JsonNode dropped(JsonNode fields, String name) {
        return fields instanceof ObjectNode object ? object.deepCopy().without(name) : fields;
    }

    private static JsonNode objectAt(JsonNode json, String key) {
        return json.path(key).isObject() ? json.get(key) : Json.object();
    }
}
