package topo.source;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import topo.api.ApiDocument;
import topo.api.openapi.Operations;
import topo.base.Json;
import topo.base.http.Urls;

/** Takes passwords and keys out of the addresses in a document, before anything stores or shows them. */
final class UrlSecrets {
    private static final List<String> AUTH_URLS =
            List.of("authorizationUrl", "tokenUrl", "refreshUrl", "openIdConnectUrl");

    private UrlSecrets() {}

    /** The plan asks how the credential is sent, since the API may need it. */
    static ApiDocument removeFrom(ApiDocument document) {
        remove(document.openapi())
                .forEach(url -> document.openapi()
                        .withArrayProperty(ApiDocument.QUESTIONS)
                        .add("The source has a credential in the address " + url
                                + ", which was left out. How is it to be sent?"));
        return document;
    }

    /** Returns the addresses that had one, as they are now. */
    static Set<String> remove(ObjectNode openapi) {
        Set<String> cleaned = new LinkedHashSet<>();
        List<JsonNode> owners = new ArrayList<>(List.of(openapi));
        Operations.of(openapi).forEach(entry -> owners.addAll(List.of(entry.pathItem(), entry.operation())));
        for (JsonNode owner : owners) {
            owner.path("servers").forEach(server -> cleanServer(server, cleaned));
            clean(owner.path("externalDocs"), "url", new LinkedHashSet<>());
        }
        for (JsonNode scheme : openapi.path("components").path("securitySchemes")) {
            for (String key : AUTH_URLS) {
                clean(scheme, key, cleaned);
                scheme.path("flows").forEach(flow -> clean(flow, key, cleaned));
            }
        }
        return cleaned;
    }

    /** A variable goes with the part of the URL that held it. One that stays may be a secret or a whole URL. */
    private static void cleanServer(JsonNode server, Set<String> cleaned) {
        String before = server.path("url").asText("");
        clean(server, "url", cleaned);
        String url = server.path("url").asText("");
        if (server.path("variables") instanceof ObjectNode variables) {
            for (String name : Json.keys(variables)) {
                if (before.contains("{" + name + "}") && !url.contains("{" + name + "}")) {
                    variables.remove(name);
                } else if (Urls.isSecretName(name)
                        && !name.matches("(?i).*(code|session|url|host)")
                        && variables.get(name) instanceof ObjectNode variable
                        && !variable.path("default").asText("").isEmpty()) {
                    variable.put("default", "").remove("enum");
                    cleaned.add(url);
                } else {
                    clean(variables.path(name), "default", cleaned);
                }
            }
        }
    }

    private static void clean(JsonNode owner, String key, Set<String> cleaned) {
        String url = owner.path(key).asText("");
        String safe = Urls.withoutSecrets(url);
        if (!safe.equals(url)) {
            ((ObjectNode) owner).put(key, safe);
            cleaned.add(safe);
        }
    }
}
