package topo.code.javascript.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.code.javascript.flow.JsInterpreter;
import topo.code.javascript.flow.Library;
import topo.code.javascript.value.Closure;
import topo.code.javascript.value.Handle;
import topo.code.javascript.value.JsArray;
import topo.code.javascript.value.JsCall;
import topo.code.javascript.value.JsString;
import topo.code.javascript.value.JsSyntax;
import topo.code.javascript.value.JsValue;
import topo.code.javascript.value.Regex;
import topo.code.javascript.value.Scalar;
import topo.code.javascript.value.Symbolic;
import topo.code.model.KnownPath;
import topo.code.model.Route;
import topo.code.syntax.Node;

/** Express, and the packages that give its application or router under another name. */
final class Express implements Library {
    static final String NAME = "Express";
    static final Set<String> METHODS = Set.of("get", "post", "put", "patch", "delete", "head", "options", "all");

    private static final Set<String> APPLICATIONS = Set.of("express", "ultimate-express", "@feathersjs/express");
    private static final Set<String> ROUTERS =
            Set.of("express-promise-router", "express-async-router", "@awaitjs/express", "router");
    private static final Pattern NAMES_PATH =
            Pattern.compile("(?i)prefix|path|base|url|root|mount|endpoint|process\\.env");

    private final JsInterpreter flow;
    private final Routing routing;
    private final JsHandlers handlers;

    /** What {@code router.route(path)} gives. */
    private static final class AtPath extends Handle {
        private final Router router;
        private final JsValue path;
        private final List<JsValue> shared = new ArrayList<>();

        AtPath(Router router, JsValue path) {
            this.router = router;
            this.path = path;
        }
    }

    Express(JsInterpreter flow, Routing routing, JsHandlers handlers) {
        this.flow = flow;
        this.routing = routing;
        this.handlers = handlers;
    }

    @Override
    public Optional<JsValue> call(JsCall call) {
        if (call.receiver() instanceof Router router && router.framework().equals(NAME)) {
            return onRouter(router, call);
        }
        if (call.receiver() instanceof AtPath at && isMethod(call.name())) {
            add(
                    at.router,
                    at.path,
                    Stream.concat(at.shared.stream(), call.arguments().stream()).toList(),
                    call);
            at.shared.addAll(call.name().equals("all") ? call.arguments() : List.of());
            return Optional.of(at);
        }
        if (call.arguments().stream().anyMatch(argument -> argument instanceof Router given && !given.isApplication())
                && !call.name().equals("use")) {
            routing.mountUnknown();
        }
        boolean application =
                APPLICATIONS.contains(call.module()) && call.path().isEmpty();
        boolean router = (APPLICATIONS.contains(call.module()) || ROUTERS.contains(call.module()))
                && call.path().matches("(Async)?Router|");
        if (router && !(call.callee() instanceof Symbolic term && term.isCall())) {
            return Optional.of(routing.router(NAME, application, call.node()));
        }
        return call.name().equals("addAsync") || call.name().equals("decorateApp")
                ? Optional.of(call.argument(0))
                : Optional.empty();
    }

    private Optional<JsValue> onRouter(Router router, JsCall call) {
        JsValue first = call.argument(0);
        String name = verb(call);
        if (name.equals("route")) {
            return Optional.of(new AtPath(router, first));
        } else if (name.equals("use")) {
            use(router, call);
        } else if (isMethod(name) && call.arguments().size() > 1) {
            add(router, first, call.argumentsFrom(1), call);
        } else if (name.equals("get")) {
            return Optional.of(router.get("setting " + JsString.name(first)));
        } else if (name.equals("set")) {
            router.put("setting " + JsString.name(first), call.argument(1));
        } else if (!name.matches("param|enable|disable|engine")) {
            return Optional.empty();
        }
        return Optional.of(router);
    }

    private static String verb(JsCall call) {
        return call.name().equals("del") ? "delete" : call.name().replaceFirst("Async$", "");
    }

    private static boolean isMethod(String name) {
        return METHODS.contains(name) || name.equals(JsString.UNKNOWN_NAME);
    }

    private void add(Router router, JsValue path, List<JsValue> stack, JsCall call) {
        if (JsArray.at(stack, stack.size() - 1) instanceof Router child) {
            // Unlike a mount, a route hands the whole path on.
            routing.mount(
                    router,
                    KnownPath.EMPTY,
                    child,
                    Middleware.auth(stack.subList(0, stack.size() - 1), call),
                    call.node());
            return;
        }
        boolean any = call.name().equals("all") || call.name().equals("options");
        for (KnownPath each : path.equals(Scalar.NOTHING) ? List.of(KnownPath.UNKNOWN) : Routing.paths(path)) {
            if (any
                    && (each.text().endsWith("{wildcard}") || call.receiver() instanceof AtPath)
                    && JsHandlers.passesOn(stack)) {
                router.guard(each, Middleware.auth(stack, call));
            } else {
                String method = call.name().equals("all") ? Route.ANY : verb(call);
                routing.add(
                        router, new Routing.Endpoint(method, each, "", call.node(), () -> handlers.of(stack, call)));
            }
        }
    }

    private void use(Router router, JsCall call) {
        JsValue first = call.argument(0);
        boolean prefixed = first.flat().stream().anyMatch(value -> value instanceof JsString || value instanceof Regex)
                || (first instanceof Symbolic
                        && call.arguments().size() > 1
                        && NAMES_PATH
                                .matcher(call.node().field("arguments").child(0).text())
                                .find());
        List<JsValue> stack = new JsArray(call.argumentsFrom(prefixed ? 1 : 0)).flat();
        for (KnownPath prefix : prefixed ? Routing.paths(first) : List.of(KnownPath.EMPTY)) {
            List<JsValue> middleware = new ArrayList<>();
            for (JsValue layer : stack) {
                List<Router> children = routersIn(layer, call);
                children.forEach(
                        child -> routing.mount(router, prefix, child, Middleware.auth(middleware, call), call.node()));
                if (children.isEmpty()) {
                    middleware.add(layer);
                    rewrite(layer).ifPresent(routing::rewrite);
                }
                if (layer instanceof Symbolic term && term.module().isEmpty()) {
                    routing.mountUnknown();
                } else if (layer instanceof Symbolic term && children.isEmpty()) {
                    routing.mountUnread(term, prefixed && layer.equals(stack.get(stack.size() - 1)), call.node());
                }
            }
            if (middleware.size() == stack.size()) {
                router.guard(prefix, Middleware.auth(middleware, call));
            }
        }
    }

    /** Where a middleware gives the request another URL. */
    private static Optional<Node> rewrite(JsValue layer) {
        if (!(layer instanceof Closure function)
                || JsSyntax.formals(function.node()).size() != 3) {
            return Optional.empty();
        }
        String url = JsSyntax.formals(function.node()).get(0).pattern().text() + ".url";
        return function.node().descendants("assignment_expression").stream()
                .filter(assignment -> assignment.field("left").textIs(url))
                .findFirst();
    }

    private JsValue lazily(JsValue loader, JsCall call) {
        JsValue loaded = loader instanceof Closure ? flow.insist(() -> flow.invoke(loader, List.of(), call)) : loader;
        return loaded.entries().getOrDefault("default", loaded);
    }

    /** A router, one that a package wraps, or one that a function hands the request to. */
    private List<Router> routersIn(JsValue layer, JsCall call) {
        Stream<JsValue> candidates = Stream.of(layer);
        if (layer instanceof Symbolic wrapper) {
            candidates = wrapper.arguments().stream()
                    .map(argument -> wrapper.module().contains("lazy") ? lazily(argument, call) : argument);
        } else if (layer instanceof Closure function) {
            candidates = function.node().descendants("call_expression").stream()
                    .filter(inner -> JsSyntax.arguments(inner).size() == 3)
                    .map(inner -> inner.field("function"))
                    .map(callee -> callee.field("property").textIs("handle") ? callee.field("object") : callee)
                    .filter(callee -> callee.is("identifier")
                            || callee.field("function").textIs("require")
                            || callee.field("object").is("this"))
                    .map(callee -> flow.evaluate(callee, function.scope()));
        }
        return candidates.flatMap(value -> Router.of(value).stream()).toList();
    }
}
