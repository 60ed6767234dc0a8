package topo.source.code.rust;

import java.util.List;
import java.util.stream.Stream;
import topo.source.code.model.Handler;
import topo.source.code.model.Route;
import topo.source.code.model.Wiring;
import topo.source.code.rust.Value.Closure;
import topo.source.code.rust.Value.Endpoints;
import topo.source.code.rust.Value.Foreign;
import topo.source.code.rust.Value.Router;
import topo.source.code.rust.Value.Text;
import topo.source.code.syntax.Node;
import topo.source.code.syntax.Place;

/** A call, with the steps from which a framework says what it does. Numbers are positions of arguments. */
record RouterCall(Interpreter interpreter, Wiring wiring, Handlers handlers, Node code, List<Argument> arguments) {
    /** The name of the method; "" for a function. */
    String name() {
        return Syntax.method(code);
    }

    Argument argument(int at) {
        return at >= 0 && at < arguments.size() ? arguments.get(at) : Argument.NONE;
    }

    List<Value> values() {
        return arguments.stream().map(Argument::value).toList();
    }

    /** The auth hints of the middleware that is the first argument. */
    List<String> guards() {
        return argument(0).guards();
    }

    /** Adds the endpoints that an argument is at each of some paths. */
    Router routes(Router router, Argument paths, int at) {
        if (argument(at).value().force() instanceof Endpoints endpoints) {
            endpoints.all().forEach(endpoint -> routes(router, paths, endpoint));
        } else {
            wiring.unresolved("the methods of a route", code.field("arguments"));
        }
        return router;
    }

    void routes(Router router, Argument paths, Endpoint endpoint) {
        Node function = endpoint.handler().value().force() instanceof Closure closure ? closure.code() : Node.NONE;
        List<String> named = endpoint.methods().isEmpty() ? router.methods() : endpoint.methods();
        List<String> methods = named.isEmpty() ? List.of(Route.ANY) : List.copyOf(named);
        Place place = (endpoint.handler().code().exists() ? endpoint.handler() : paths)
                .code()
                .place();
        for (Value path : paths.value().each()) {
            wiring.route(router, path.string(), paths.code(), (known, routes) -> {
                Handler handler = handlers.read(function, known).withAuth(endpoint.auth());
                String tag = Attribute.options(function, "path").text("tag");
                methods.forEach(method -> routes.accept(
                        new Route(method, known, router.framework().name(), place, tag, handler)));
            });
        }
    }

    /** Mounts the routers that an argument is. What another crate serves, such as files, is passed over. */
    Router mount(Router parent, Argument prefix, Value child, Node written) {
        for (Value each : child.each()) {
            if (each instanceof Router router) {
                wiring.mount(
                        parent,
                        prefix.equals(Argument.NONE) ? "" : prefix.value().string(),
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
                .filter(Endpoint.VERBS::contains)
                .toList();
        if (!methods.isEmpty()) {
            Attribute path = options.get("path");
            Value text = path.code().startsWith("\"")
                    ? new Text(path.text())
                    : interpreter.path(List.of(path.code().split("::")), function, Frame.empty());
            routes(
                    router,
                    new Argument(path.node(), text),
                    new Endpoint(methods, new Argument(Node.NONE, new Closure(function, Frame.empty())), List.of()));
        }
        return !methods.isEmpty();
    }
}
