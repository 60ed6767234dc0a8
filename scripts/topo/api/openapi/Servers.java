package topo.api.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URI;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import topo.api.ApiDocument;
import topo.base.Json;
import topo.base.http.Urls;

/** Where an API is served, as far as its spec and the spec's own address say. */
final class Servers {
    /** Has a scheme, starts with a variable that may hold one, or starts with a host. */
    private static final Pattern NOT_RELATIVE =
            Pattern.compile("(?is)[^/]*:.*|\\{.*|(localhost|[\\w-]+(\\.[\\w-]+)*\\.[a-z]{2,})(/.*)?");
    /** These serve anyone's files, and never the API that a file describes. */
    private static final Pattern FILE_HOST = Pattern.compile(
            "https?://(.*\\.githubusercontent\\.com|.*\\.github\\.io|github\\.com|unpkg\\.com|cdn\\.jsdelivr\\.net)");

    private Servers() {}

    /** Swagger 2.0's host, base path and schemes as servers, with HTTPS first. */
    static ArrayNode ofSwagger(JsonNode spec, JsonNode schemes, URI location) {
        ArrayNode servers = Json.array();
        JsonNode template = spec.path("x-ms-parameterized-host");
        String written = template.path("hostTemplate").asText(spec.path("host").asText(""));
        String host = written.strip().replaceFirst("/+$", "");
        String base = ("/" + spec.path("basePath").asText(""))
                .replaceFirst("^/+", "/")
                .replaceFirst("/$", "");
        if (host.isEmpty()
                || host.contains("://")
                || !template.path("useSchemePrefix").asBoolean(true)) {
            if (!(host + base).isEmpty()) {
                servers.addObject().put("url", host + base);
            }
        } else {
            boolean sameHost = Urls.origin(location).endsWith("://" + host);
            List<String> named = Json.texts(schemes);
            (named.isEmpty() ? List.of(sameHost ? location.getScheme() : "https") : named)
                    .stream()
                            .distinct()
                            .sorted(Comparator.comparing(
                                    scheme -> List.of("http", "https").indexOf(scheme) * -1))
                            .forEach(scheme -> servers.addObject().put("url", scheme + "://" + host + base));
        }
        servers.forEach(server -> addVariables((ObjectNode) server, template.path("parameters"), spec));
        return servers;
    }

    /** Makes the relative servers of a spec from the web absolute; a spec that has none is served from its origin. */
    static void resolve(ObjectNode openapi, URI location) {
        if (!Urls.isWeb(location) || FILE_HOST.matcher(Urls.origin(location)).matches()) {
            return;
        }
        if (openapi.path("servers").isEmpty()) {
            openapi.putArray("servers").addObject().put("url", "/");
            openapi.withArrayProperty(ApiDocument.QUESTIONS)
                    .add("The spec names no server, so the base URL is taken to be " + Urls.origin(location)
                            + ", where the spec is served. Is the API there too?");
        }
        resolveOwn(openapi, location);
        for (Operations.Entry entry : Operations.of(openapi)) {
            resolveOwn(entry.pathItem(), location);
            resolveOwn(entry.operation(), location);
        }
        for (JsonNode scheme : openapi.path("components").path("securitySchemes")) {
            resolveField(scheme, "openIdConnectUrl", location);
            for (JsonNode flow : scheme.path("flows")) {
                List.of("authorizationUrl", "tokenUrl", "refreshUrl").stream()
                        .filter(key -> flow.path(key).asText().startsWith("/"))
                        .forEach(key -> resolveField(flow, key, location));
            }
        }
    }

    private static void resolveOwn(JsonNode owner, URI location) {
        owner.path("servers").forEach(server -> resolveField(server, "url", location));
    }

    private static void resolveField(JsonNode owner, String key, URI location) {
        String url = owner.path(key).asText("").strip();
        if (owner.path(key).isTextual() && !NOT_RELATIVE.matcher(url).matches()) {
            Urls.resolve(location, url.isEmpty() ? "/" : url)
                    .map(whole -> whole.toString().replace("%7B", "{").replace("%7D", "}"))
                    .ifPresent(whole -> ((ObjectNode) owner).put(key, whole.replaceFirst("/$", "")));
        }
    }

    private static void addVariables(ObjectNode server, JsonNode parameters, JsonNode spec) {
        for (JsonNode listed : parameters) {
            JsonNode parameter = Pointers.follow(spec, listed);
            if (parameter.has("name")) {
                server.withObjectProperty("variables")
                        .putObject(parameter.path("name").asText())
                        .put("default", parameter.path("default").asText(""))
                        .put("description", parameter.path("description").asText(""));
            }
        }
    }
}
