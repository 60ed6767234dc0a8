package topo.source;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import topo.api.ApiDocument;
import topo.api.openapi.Operations;
import topo.base.Json;
import topo.code.model.RoutePaths;

/** The routes that a scan set aside, since another had their method and path. A prefix for either parts them. */
final class CollidedRoutes {
    private final ObjectNode openapi;
    /** The methods and paths that prefixes have just led a route to or from. */
    private final Set<String> touched = new HashSet<>();

    CollidedRoutes(ObjectNode openapi) {
        this.openapi = openapi;
    }

    /** Those of some files. */
    List<ObjectNode> from(Predicate<String> files) {
        List<ObjectNode> routes = new ArrayList<>();
        for (JsonNode entry : openapi.path(ApiDocument.COLLIDED)) {
            if (entry instanceof ObjectNode route
                    && Operations.isMethod(route.path("method").asText())
                    && route.path("operation").isObject()
                    && files.test(Prefixes.file(route.path("operation")))) {
                routes.add(route);
            }
        }
        return routes;
    }

    void move(ObjectNode route, String path) {
        touched.add(key(route.put("path", path)));
        Prefixes.started(route.withObjectProperty("operation"));
    }

    /** Notes that an operation is leaving its path. */
    void free(Operations.Entry entry) {
        touched.add(key(entry.method(), entry.path()));
    }

    /** Puts back each route that collides no more. */
    void restore() {
        if (touched.isEmpty() || !(openapi.get(ApiDocument.COLLIDED) instanceof ArrayNode aside)) {
            return;
        }
        Operations.of(openapi).forEach(entry -> touched.remove(key(entry.method(), entry.path())));
        for (ObjectNode route : from(file -> true)) {
            if (touched.remove(key(route))) {
                aside.removeIf(route::equals);
                put(route);
            }
        }
        if (aside.isEmpty()) {
            openapi.remove(ApiDocument.COLLIDED);
        }
    }

    private void put(ObjectNode route) {
        JsonNode operation = route.path("operation");
        openapi.withObjectProperty("paths")
                .withObjectProperty(route.path("path").asText())
                .set(route.path("method").asText().toLowerCase(Locale.ROOT), operation);
        Amendment.mark(operation, Amendment.CHANGED);
        for (JsonNode way : operation.path("security")) {
            Json.keys(way)
                    .forEach(scheme -> openapi.withObjectProperty("components")
                            .withObjectProperty("securitySchemes")
                            .putIfAbsent(
                                    scheme, route.path("schemes").path(scheme).deepCopy()));
        }
    }

    private static String key(JsonNode route) {
        return key(route.path("method").asText(), route.path("path").asText());
    }

    private static String key(String method, String path) {
        return method + " " + RoutePaths.shape(path);
    }
}
