package topo.code.go;

import java.util.List;

/** Echo, where middleware comes after the handler. */
final class Echo implements GoFramework {
    @Override
    public Vocabulary vocabulary() {
        return new Vocabulary(
                "Echo",
                "github.com/labstack/echo",
                "New NewWithConfig",
                "Echo Group",
                "GET POST PUT PATCH DELETE HEAD OPTIONS Any Match Add Group Use");
    }

    @Override
    public GoValue call(GoRouterCall call) {
        return switch (call.name()) {
            case "Use" -> call.use();
            case "Group" -> call.group(call.text(0), call.guards(1));
            case "Any" -> call.route(List.of(), call.text(0), 1, call.guards(2));
            case "Add", "Match" -> call.route(call.methods(0), call.text(1), 2, call.guards(3));
            default -> call.route(List.of(call.name()), call.text(0), 1, call.guards(2));
        };
    }
}
