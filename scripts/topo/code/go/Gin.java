package topo.code.go;

import java.util.List;

/** Gin, where middleware comes before the handler. */
final class Gin implements GoFramework {
    @Override
    public Vocabulary vocabulary() {
        return new Vocabulary(
                "Gin",
                "github.com/gin-gonic/gin",
                "New Default",
                "Engine RouterGroup IRouter IRoutes",
                "GET POST PUT PATCH DELETE HEAD OPTIONS Any Match Handle Group Use");
    }

    @Override
    public GoValue call(GoRouterCall call) {
        int last = call.arguments().size() - 1;
        return switch (call.name()) {
            case "Use" -> call.use();
            case "Group" -> call.group(call.text(0), call.guards(1));
            case "Any" -> call.route(List.of(), call.text(0), last, call.guards(1, last));
            case "Handle", "Match" -> call.route(call.methods(0), call.text(1), last, call.guards(2, last));
            default -> call.route(List.of(call.name()), call.text(0), last, call.guards(1, last));
        };
    }
}
