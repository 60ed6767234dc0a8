package topo.code.rust;

import java.util.List;
import java.util.stream.Stream;
import topo.code.model.Handler;
import topo.code.model.PartialText;
import topo.code.model.Route;
import topo.code.model.Wiring;
import topo.code.rust.RustValue.Closure;
import topo.code.rust.RustValue.Endpoints;
import topo.code.rust.RustValue.Foreign;
import topo.code.rust.RustValue.Router;
import topo.code.rust.RustValue.Text;
import topo.code.syntax.Node;
import topo.code.syntax.Place;

/** A call, with the steps from which a framework says what it does. Numbers are positions of arguments. */
record RustRouterCall(
        RustInterpreter interpreter,
        Wiring<Router> wiring,
        RustHandlers handlers,
        Node code,
        List<RustArgument> arguments) {
    /** The name of the method; "" for a function. */
    String name() {
        return RustSyntax.method(code);
    }

    RustArgument argument(int at) {
        return at >= 0 && at < arguments.size() ? arguments.get(at) : RustArgument.NONE;
    }

    List<RustValue> values() {
        return arguments.stream().map(RustArgument::value).toList();
    }

    /** The auth hints of the middleware that is the first argument. */
    List<String> guards() {
        return argument(0).guards();
    }

    /** Adds the endpoints that an argument is at each of some paths. */
    Router routes(Router router, RustArgument paths, int at) {
        if (argument(at).value().force() instanceof Endpoints endpoints) {
            endpoints.all().forEach(endpoint -> routes(router, paths, endpoint));
        } else {
            wiring.unresolved("the methods of a route", code.field("arguments"));
        }
        return router;
    }

    void routes(Router router, RustArgument paths, MethodHandler endpoint) {
        Node function = endpoint.handler().value().force() instanceof Closure closure ? closure.code() : Node.NONE;
        List<String> named = endpoint.methods().isEmpty() ? router.methods() : endpoint.methods();
        List<String> methods = named.isEmpty() ? List.of(Route.ANY) : List.copyOf(named);
        Place place = (endpoint.handler().code().exists() ? endpoint.handler() : paths)
                .code()
                .place();
        for (RustValue path : paths.value().each()) {
            wiring.route(router, path.string(), paths.code(), known -> {
                Handler handler = handlers.read(function, known.text()).withAuth(endpoint.auth());
                String tag = Attribute.options(function, "path").text("tag");
                return methods.stream()
                        .map(method ->
                                new Route(method, known, router.framework().name(), place, tag, handler));
            });
        }
    }

    /** Mounts the routers that an argument is. What another crate serves, such as files, is passed over. */
    Router mount(Router parent, RustArgument prefix, RustValue child, Node written) {
        for (RustValue each : child.each()) {
            if (each instanceof Router router) {
                wiring.mount(
                        parent,
                        prefix.equals(RustArgument.NONE)
                                ? PartialText.EMPTY
                                : prefix.value().string(),
                        prefix.code(),
                        router,
                        List.of());
            } else if (each instanceof Endpoints endpoints) {
                endpoints.all().forEach(endpoint -> routes(parent, prefix, endpoint));
            } else if (!(each instanceof Foreign foreign) || foreign.path().size() == 1) {
                wiring.unresolved("the routes of a mounted service", written);
            }
        }
        return parent;
    }

    /** The routes that a handler's utoipa attribute declares. Says whether it has one. */
    boolean documented(Router router, Node function) {
        Attribute.Options options = Attribute.options(function, "path");
        List<String> methods = Stream.concat(options.all().stream(), options.get("method").options().stream())
                .map(Attribute::name)
                .filter(MethodHandler.VERBS::contains)
                .toList();
        if (!methods.isEmpty()) {
            Attribute path = options.get("path");
            RustValue text = path.code().startsWith("\"")
                    ? new Text(path.text())
                    : interpreter.path(List.of(path.code().split("::")), function, RustFrame.empty());
            routes(
                    router,
                    new RustArgument(path.node(), text),
                    new MethodHandler(
                            methods, new RustArgument(Node.NONE, new Closure(function, RustFrame.empty())), List.of()));
        }
        return !methods.isEmpty();
    }
}
