package topo.code.go;

import java.util.List;

/**
 * Gin or Echo, whose groups are returned by a call.
 *
 * @param handlerLast whether a route's middleware comes before its handler, and not after it
 */
record GroupRouter(Vocabulary vocabulary, boolean handlerLast) implements GoFramework {
    private static final String METHODS = "GET POST PUT PATCH DELETE HEAD OPTIONS Any Match Group Use ";

    static final GroupRouter GIN = new GroupRouter(
            new Vocabulary(
                    "Gin",
                    "github.com/gin-gonic/gin",
                    "New Default",
                    "Engine RouterGroup IRouter IRoutes",
                    METHODS + "Handle"),
            true);
    static final GroupRouter ECHO = new GroupRouter(
            new Vocabulary("Echo", "github.com/labstack/echo", "New NewWithConfig", "Echo Group", METHODS + "Add"),
            false);

    @Override
    public GoValue call(GoRouterCall call) {
        return switch (call.name()) {
            case "Use" -> call.use();
            case "Group" -> call.group(call.text(0), call.guards(1));
            case "Any" -> route(call, List.of(), 0);
            case "Handle", "Add", "Match" -> route(call, call.methods(0), 1);
            default -> route(call, List.of(call.name()), 0);
        };
    }

    private GoValue route(GoRouterCall call, List<String> methods, int path) {
        int last = call.arguments().size() - 1;
        return handlerLast
                ? call.route(methods, call.text(path), last, call.guards(path + 1, last))
                : call.route(methods, call.text(path), path + 1, call.guards(path + 2));
    }
}
