package topo.code.javascript.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import topo.code.javascript.value.Handle;
import topo.code.javascript.value.Instance;
import topo.code.javascript.value.JsValue;
import topo.code.javascript.value.Symbolic;
import topo.code.model.KnownPath;
import topo.code.model.RoutePaths;
import topo.code.syntax.Node;

/** An application or a router. */
final class Router extends Handle {
    private final String framework;
    private final boolean application;
    private final Node node;
    private final List<Guard> guards = new ArrayList<>();

    private record Guard(String below, List<String> hints) {}

    Router(String framework, boolean application, Node node) {
        this.framework = framework;
        this.application = application;
        this.node = node;
    }

    /** The router that a package was given and is taken to give back: {@code expressWs(app).app}. */
    static Optional<Router> wrappedIn(JsValue value) {
        Symbolic made = value instanceof Symbolic term
                ? (term.name().equals("app") && !term.isCall() ? term.parent() : term)
                : Symbolic.UNKNOWN;
        return made.module().isEmpty() ? Optional.empty() : of(made.argument(0));
    }

    /** The router that a value is, or is an instance of a subclass of. */
    static Optional<Router> of(JsValue value) {
        JsValue inner = value instanceof Instance instance ? instance.base() : value;
        return inner instanceof Router router ? Optional.of(router) : Optional.empty();
    }

    String framework() {
        return framework;
    }

    /** Whether it can serve without being mounted. */
    boolean isApplication() {
        return application;
    }

    Node node() {
        return node;
    }

    /** Middleware guards what is added after it. */
    void guard(KnownPath below, List<String> hints) {
        if (!hints.isEmpty() && !below.lacksStart()) {
            guards.add(new Guard(RoutePaths.join(below.text()).replaceFirst("/(\\{wildcard})?$", "") + "/", hints));
        }
    }

    List<String> guardsOf(String path) {
        String folder = RoutePaths.join(path) + "/";
        return guards.stream()
                .filter(guard -> folder.startsWith(guard.below()))
                .flatMap(guard -> guard.hints().stream())
                .toList();
    }
}
