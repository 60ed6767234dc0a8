package topo.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import topo.api.ApiDocument;
import topo.base.Json;
import topo.base.http.Fetcher;
import topo.base.http.Response;

/** Reads a page that is given inline, and puts the result into a few words. */
final class Pages {
    private Pages() {}

    /** HTML if it starts with a tag in small letters, else Markdown. */
    static ApiDocument read(String text) {
        URI url = URI.create("file:///nowhere/page." + (text.matches("(?s)<[a-z].*") ? "html" : "md"));
        return DocsSource.read(
                new Response(url, 200, Map.of(), text.getBytes(UTF_8)), new Fetcher(url), 1, line -> {}, false);
    }

    static List<String> routes(JsonNode openapi) {
        List<String> routes = new ArrayList<>();
        for (String path : Json.keys(openapi.path("paths"))) {
            Json.keys(openapi.path("paths").path(path)).forEach(method -> routes.add(method + " " + path));
        }
        return routes;
    }

    /** The page's first operation. */
    static JsonNode operation(String text) {
        return read(text).openapi().path("paths").elements().next().elements().next();
    }

    /** Each input as {@code place name type}, with a star after a name that is required. */
    static List<String> inputs(JsonNode operation) {
        List<String> inputs = new ArrayList<>();
        for (JsonNode parameter : operation.path("parameters")) {
            inputs.add(
                    parameter.path("in").asText() + " " + parameter.path("name").asText()
                            + (parameter.path("required").asBoolean() ? "* " : " ") + shape(parameter.path("schema")));
        }
        operation
                .at("/requestBody/content")
                .properties()
                .forEach(body ->
                        inputs.add(body.getKey() + " " + shape(body.getValue().path("schema"))));
        return inputs;
    }

    static String reply(JsonNode operation, String status) {
        return shape(operation.path("responses").path(status).at("/content/application~1json/schema"));
    }

    static String shape(JsonNode schema) {
        if (schema.has("properties")) {
            List<String> required = Json.texts(schema.path("required"));
            return Json.keys(schema.path("properties")).stream()
                    .map(name -> name
                            + (required.contains(name) ? "* " : " ")
                            + shape(schema.path("properties").path(name)))
                    .toList()
                    .toString()
                    .replaceAll("^\\[(.*)]$", "{$1}");
        }
        return schema.has("items")
                ? "[" + shape(schema.path("items")) + "]"
                : schema.path("type").asText("any");
    }
}
