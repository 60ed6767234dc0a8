package topo.code.go;

import java.util.List;
import java.util.Locale;
import topo.code.model.PartialText;

/** The router chi, whose groups are filled by functions and whose mounts strip their prefix. */
final class Chi implements GoFramework {
    @Override
    public Vocabulary vocabulary() {
        return new Vocabulary(
                "chi",
                "github.com/go-chi/chi",
                "NewRouter NewMux",
                "Router Mux",
                "Get Post Put Patch Delete Head Options Method MethodFunc Handle HandleFunc Route Group Mount With"
                        + " Use");
    }

    @Override
    public GoValue call(GoRouterCall call) {
        return switch (call.name()) {
            case "Use" -> call.use();
            case "With" -> call.group(PartialText.EMPTY, call.guards(0));
            case "Group" -> call.configure(0, call.group(PartialText.EMPTY, List.of()));
            case "Route" -> call.configure(1, call.group(call.text(0), List.of()));
            case "Mount" -> mount(call);
            case "Handle", "HandleFunc" -> call.pattern(0);
            case "Method", "MethodFunc" -> call.route(call.methods(0), call.text(1), 2, List.of());
            default -> call.route(List.of(call.name().toUpperCase(Locale.ROOT)), call.text(0), 1, List.of());
        };
    }

    private static GoValue mount(GoRouterCall call) {
        if (!call.mount(call.text(0), 1)) {
            call.interpreter().wiring().unresolved("the routes of a mounted handler", call.code());
        }
        return GoValue.UNKNOWN;
    }
}
