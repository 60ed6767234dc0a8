package topo.source.code.python.web;

import java.util.List;
import java.util.Map;
import topo.source.code.model.Handler;
import topo.source.code.model.Route;
import topo.source.code.model.Schemas;
import topo.source.code.python.eval.Call;
import topo.source.code.syntax.Node;

/** The routers that the fastapi-users library makes. */
final class FastApiUsers {
    private static final Map<String, List<String>> ROUTES = Map.of(
            "get_auth_router", List.of("POST /login", "POST /logout"),
            "get_register_router", List.of("POST /register"),
            "get_reset_password_router", List.of("POST /forgot-password", "POST /reset-password"),
            "get_verify_router", List.of("POST /request-verify-token", "POST /verify"),
            "get_oauth_router", List.of("GET /authorize", "GET /callback"),
            "get_oauth_associate_router", List.of("GET /authorize", "GET /callback"),
            "get_users_router", List.of("GET /me", "PATCH /me", "GET /{id}", "PATCH /{id}", "DELETE /{id}"));

    private FastApiUsers() {}

    /** Adds the routes of a call that makes such a router, and gives whether it is one. */
    static boolean add(Call call, Routers routers) {
        if (!call.receiver().origins().contains("fastapi_users.FastAPIUsers") || !ROUTES.containsKey(call.name())) {
            return false;
        }
        for (String route : ROUTES.get(call.name())) {
            String[] parts = route.split(" ", 2);
            Handler handler =
                    Handler.of("", Node.NONE).withBody(parts[0].startsWith("P") ? Schemas.object() : Schemas.any());
            routers.route(
                    call, new Route(parts[0], parts[1], "FastAPI", call.node().place(), handler));
        }
        return true;
    }
}
