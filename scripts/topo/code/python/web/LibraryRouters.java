package topo.code.python.web;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import topo.code.model.Handler;
import topo.code.model.JsonSchemas;
import topo.code.model.Route;
import topo.code.python.eval.PyCall;
import topo.code.python.eval.PyValue.Text;
import topo.code.syntax.Node;

/** The routers that fastapi-users and Strawberry make. */
final class LibraryRouters {
    private static final Map<String, List<String>> ROUTES = Map.of(
            "get_auth_router", List.of("POST /login", "POST /logout"),
            "get_register_router", List.of("POST /register"),
            "get_reset_password_router", List.of("POST /forgot-password", "POST /reset-password"),
            "get_verify_router", List.of("POST /request-verify-token", "POST /verify"),
            "get_oauth_router", List.of("GET /authorize", "GET /callback"),
            "get_oauth_associate_router", List.of("GET /authorize", "GET /callback"),
            "get_users_router", List.of("GET /me", "PATCH /me", "GET /{id}", "PATCH /{id}", "DELETE /{id}"));

    private LibraryRouters() {}

    /** Adds the routes of a call that makes such a router, and gives whether it is one. */
    static boolean add(PyCall call, Routers routers) {
        List<String> routes = routesOf(call);
        for (String route : routes) {
            String[] parts = route.split(" ", 2);
            Handler handler = Handler.of("", Node.NONE)
                    .withBody(parts[0].startsWith("P") ? JsonSchemas.object() : JsonSchemas.any());
            routers.route(
                    call, new Route(parts[0], parts[1], "FastAPI", call.node().place(), "", handler));
        }
        return !routes.isEmpty();
    }

    private static List<String> routesOf(PyCall call) {
        if (call.origins().contains("strawberry.fastapi.GraphQLRouter")) {
            return call.get(1, "path").or(new Text("")).text().stream()
                    .flatMap(path -> Stream.of("GET " + path, "POST " + path))
                    .toList();
        }
        return call.receiver().origins().contains("fastapi_users.FastAPIUsers")
                ? ROUTES.getOrDefault(call.name(), List.of())
                : List.of();
    }
}
