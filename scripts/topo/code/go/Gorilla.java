package topo.code.go;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import topo.code.go.GoValue.Router;
import topo.code.model.PartialText;

/** gorilla/mux, where a route is a chain of matchers in any order. Each link of the chain is a group here. */
final class Gorilla implements GoFramework {
    private final Map<Router, List<String>> methods = new HashMap<>();

    @Override
    public Vocabulary vocabulary() {
        return new Vocabulary(
                "gorilla/mux",
                "github.com/gorilla/mux",
                "NewRouter",
                "Router Route",
                "Handle HandleFunc Handler HandlerFunc Path PathPrefix Methods Subrouter NewRoute Name Queries Host"
                        + " StrictSlash Use");
    }

    @Override
    public GoValue call(GoRouterCall call) {
        switch (call.name()) {
            case "Use" -> call.use();
            case "Path", "PathPrefix" -> {
                return link(call, call.text(0));
            }
            case "Handle", "HandleFunc" -> {
                Router route = link(call, PartialText.EMPTY);
                handle(call.on(route), call.text(0), 1);
                return route;
            }
            case "Handler", "HandlerFunc" -> handle(call, PartialText.EMPTY, 0);
            case "Methods" -> {
                Router route = methods.containsKey(call.router()) ? call.router() : link(call, PartialText.EMPTY);
                IntStream.range(0, call.arguments().size())
                        .forEach(at -> methods(route).addAll(call.methods(at)));
                return route;
            }
            case "Subrouter" -> {
                return call.group(PartialText.EMPTY, List.of());
            }
            default -> {}
        }
        return call.router();
    }

    private void handle(GoRouterCall call, PartialText path, int at) {
        call.handle(methods(call.router()), path, at);
    }

    private Router link(GoRouterCall call, PartialText prefix) {
        Router link = call.group(prefix, List.of());
        methods.put(link, methods.getOrDefault(call.router(), new ArrayList<>()));
        return link;
    }

    private List<String> methods(Router route) {
        return methods.computeIfAbsent(route, key -> new ArrayList<>());
    }
}
