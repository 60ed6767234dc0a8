package topo.code.go;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import topo.code.go.GoValue.Closure;
import topo.code.go.GoValue.Items;
import topo.code.go.GoValue.Later;
import topo.code.go.GoValue.Router;
import topo.code.model.AuthNames;
import topo.code.model.Handler;
import topo.code.model.PartialText;
import topo.code.model.Route;
import topo.code.model.Strings;
import topo.code.syntax.Node;

/**
 * A call of a router's method, with the steps from which a framework says what the method does. Numbers are positions
 * of arguments.
 */
record GoRouterCall(
        GoInterpreter interpreter, GoHandlers handlers, Node code, Router router, List<GoArgument> arguments) {
    private static final Set<String> METHODS = Strings.words("GET POST PUT PATCH DELETE HEAD OPTIONS");

    static boolean isMethod(String name) {
        return METHODS.contains(name);
    }

    String name() {
        return GoSyntax.lastName(GoSyntax.callee(code));
    }

    /** The same call on another router. */
    GoRouterCall on(Router other) {
        return new GoRouterCall(interpreter, handlers, code, other, arguments);
    }

    GoArgument argument(int at) {
        return at >= 0 && at < arguments.size() ? arguments.get(at) : GoArgument.NONE;
    }

    PartialText text(int at) {
        return argument(at).value().string();
    }

    /** The HTTP methods of an argument that is one string or a slice; "" stands for an unknown one. */
    List<String> methods(int at) {
        GoValue given = argument(at).value().force();
        return (given instanceof Items items ? items.values() : List.of(given))
                .stream()
                        .map(method -> method.string().whole().orElse("").toUpperCase(Locale.ROOT))
                        .toList();
    }

    /** The auth hints of the middleware from one argument up to another, which is left out. */
    List<String> guards(int from, int to) {
        return IntStream.range(from, Math.min(to, arguments.size()))
                .boxed()
                .flatMap(at -> argument(at).guards().stream())
                .toList();
    }

    List<String> guards(int from) {
        return guards(from, arguments.size());
    }

    /** Adds all arguments as middleware. */
    GoValue use() {
        router.guards().addAll(guards(0));
        return router;
    }

    Router group(PartialText prefix, List<String> guards) {
        Router group = new Router(router.framework());
        mount(prefix, group, guards);
        return group;
    }

    /** Hands a router to the function that an argument is. */
    GoValue configure(int at, Router group) {
        GoValue function = argument(at).value().force();
        if (function instanceof Closure closure) {
            interpreter.invoke(closure, List.of(group));
        } else if (!function.equals(GoValue.NIL)) {
            interpreter
                    .wiring()
                    .unresolved(
                            "the function that adds a group's routes",
                            argument(at).code());
        }
        return group;
    }

    /** Mounts the router behind a handler, if there is one. A prefix that the handler strips replaces the one given. */
    boolean mount(PartialText prefix, int at) {
        Optional<GoHandlers.Mounted> inner = handlers.router(
                        interpreter, argument(at).value())
                .filter(found -> !found.router().equals(router));
        inner.ifPresent(found -> mount(
                found.stripped().equals(PartialText.EMPTY) && found.router().framework() instanceof Chi
                        ? prefix
                        : found.stripped(),
                found.router(),
                AuthNames.hints(found.wrappers())));
        return inner.isPresent();
    }

    /** A route of any method, or the mount of a router that sees the whole path. Static files are no route. */
    void handle(List<String> methods, PartialText path, int at) {
        if (!mount(PartialText.EMPTY, at) && !servesFiles(argument(at).value())) {
            route(methods, path, at, List.of());
        }
    }

    /**
     * No methods means those that the handler tests for, or any. They are read late, so a framework may add to them.
     */
    GoValue route(List<String> methods, PartialText path, int at, List<String> guards) {
        Node function = GoHandlers.function(argument(at).value());
        List<String> auth = Stream.of(router.guards(), guards, argument(at).wrappers(function))
                .flatMap(List::stream)
                .toList();
        Node place = GoSyntax.callee(code).field("field");
        interpreter.wiring().route(router, path, code, known -> {
            Handler handler = handlers.read(function, argument(at).code()).withAuth(auth);
            String tag =
                    handler.doc().tagged("Tags").stream().findFirst().orElse("").replaceFirst(",.*", "");
            return (methods.isEmpty() ? handlers.methods(function) : methods)
                    .stream()
                            .filter(method -> isMethod(method) || method.equals(Route.ANY))
                            .map(method -> new Route(
                                    method,
                                    known,
                                    router.framework().vocabulary().name(),
                                    place.place(),
                                    tag,
                                    GoHandlers.forMethod(handler, method)));
        });
        if (methods.contains("")) {
            interpreter.wiring().unresolved("the method of a route", code);
        }
        return router;
    }

    /** A route from a pattern that may start with a method and a host: {@code GET example.com/users}. */
    GoValue pattern(int at) {
        List<String> pieces = new ArrayList<>(text(at).pieces());
        int spaced =
                pieces.size() > 1 && pieces.get(0).isEmpty() && pieces.get(1).startsWith(" ") ? 1 : 0;
        String[] parts = pieces.get(spaced).split("\\s+", 2);
        pieces.set(spaced, parts[parts.length - 1].replaceFirst("^[\\w.-]+(?=/)", ""));
        PartialText path = new PartialText(pieces.subList(spaced, pieces.size()));
        if (parts.length == 2) {
            return route(List.of(parts[0]), path, at + 1, List.of());
        }
        handle(List.of(), path, at + 1);
        return router;
    }

    private void mount(PartialText prefix, Router child, List<String> guards) {
        List<String> auth =
                Stream.concat(router.guards().stream(), guards.stream()).toList();
        interpreter.wiring().mount(router, prefix, argument(0).code(), child, auth);
    }

    private static boolean servesFiles(GoValue handler) {
        return handler instanceof Later call
                && Stream.concat(Stream.of(call), call.arguments().stream())
                        .anyMatch(value -> value instanceof Later later
                                && later.code().text().contains("http.FileServer"));
    }
}
