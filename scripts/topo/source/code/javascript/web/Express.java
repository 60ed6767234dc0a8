package topo.source.code.javascript.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.source.code.javascript.flow.Flow;
import topo.source.code.javascript.flow.Library;
import topo.source.code.javascript.value.Call;
import topo.source.code.javascript.value.Closure;
import topo.source.code.javascript.value.Handle;
import topo.source.code.javascript.value.Items;
import topo.source.code.javascript.value.Regex;
import topo.source.code.javascript.value.Scalar;
import topo.source.code.javascript.value.Syntax;
import topo.source.code.javascript.value.Term;
import topo.source.code.javascript.value.Text;
import topo.source.code.javascript.value.Value;
import topo.source.code.model.Route;
import topo.source.code.syntax.Node;

/** Express, and the packages that give its application or router under another name. */
final class Express implements Library {
    static final String NAME = "Express";
    static final Set<String> METHODS = Set.of("get", "post", "put", "patch", "delete", "head", "options", "all");

    private static final Set<String> APPLICATIONS = Set.of("express", "ultimate-express", "@feathersjs/express");
    private static final Set<String> ROUTERS =
            Set.of("express-promise-router", "express-async-router", "@awaitjs/express", "router");
    private static final Pattern NAMES_PATH =
            Pattern.compile("(?i)prefix|path|base|url|root|mount|endpoint|process\\.env");

    private final Flow flow;
    private final Routing routing;
    private final Handlers handlers;

    /** What {@code router.route(path)} gives. */
    private static final class AtPath extends Handle {
        private final Router router;
        private final Value path;
        private final List<Value> shared = new ArrayList<>();

        AtPath(Router router, Value path) {
            this.router = router;
            this.path = path;
        }
    }

    Express(Flow flow, Routing routing, Handlers handlers) {
        this.flow = flow;
        this.routing = routing;
        this.handlers = handlers;
    }

    @Override
    public Optional<Value> call(Call call) {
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
        if (router && !(call.callee() instanceof Term term && term.isCall())) {
            return Optional.of(routing.router(NAME, application, call.node()));
        }
        return call.name().equals("addAsync") || call.name().equals("decorateApp")
                ? Optional.of(call.argument(0))
                : Optional.empty();
    }

    private Optional<Value> onRouter(Router router, Call call) {
        Value first = call.argument(0);
        String name = verb(call);
        if (name.equals("route")) {
            return Optional.of(new AtPath(router, first));
        } else if (name.equals("use")) {
            use(router, call);
        } else if (isMethod(name) && call.arguments().size() > 1) {
            add(router, first, call.argumentsFrom(1), call);
        } else if (name.equals("get")) {
            return Optional.of(router.get("setting " + Text.of(first).text()));
        } else if (name.equals("set")) {
            router.put("setting " + Text.of(first).text(), call.argument(1));
        } else if (!name.matches("param|enable|disable|engine")) {
            return Optional.empty();
        }
        return Optional.of(router);
    }

    private static String verb(Call call) {
        return call.name().equals("del") ? "delete" : call.name().replaceFirst("Async$", "");
    }

    private static boolean isMethod(String name) {
        return METHODS.contains(name) || name.contains(Text.HOLE);
    }

    private void add(Router router, Value path, List<Value> stack, Call call) {
        if (Items.at(stack, stack.size() - 1) instanceof Router child) {
            // Unlike a mount, a route hands the whole path on.
            routing.mount(router, "", child, Middleware.auth(stack.subList(0, stack.size() - 1), call), call.node());
            return;
        }
        boolean any = call.name().equals("all") || call.name().equals("options");
        for (String each : path.equals(Scalar.NOTHING) ? List.of(Text.HOLE) : Routing.paths(path)) {
            if (any && (each.endsWith("{wildcard}") || call.receiver() instanceof AtPath) && Handlers.passesOn(stack)) {
                router.guard(each, Middleware.auth(stack, call));
            } else {
                String method = call.name().equals("all") ? Route.ANY : verb(call);
                routing.add(
                        router, new Routing.Endpoint(method, each, "", call.node(), () -> handlers.of(stack, call)));
            }
        }
    }

    private void use(Router router, Call call) {
        Value first = call.argument(0);
        boolean prefixed = first.flat().stream().anyMatch(value -> value instanceof Text || value instanceof Regex)
                || (first instanceof Term
                        && call.arguments().size() > 1
                        && NAMES_PATH
                                .matcher(call.node().field("arguments").child(0).text())
                                .find());
        List<Value> stack = new Items(call.argumentsFrom(prefixed ? 1 : 0)).flat();
        for (String prefix : prefixed ? Routing.paths(first) : List.of("")) {
            List<Value> middleware = new ArrayList<>();
            for (Value layer : stack) {
                List<Router> children = routersIn(layer, call);
                children.forEach(
                        child -> routing.mount(router, prefix, child, Middleware.auth(middleware, call), call.node()));
                if (children.isEmpty()) {
                    middleware.add(layer);
                    rewrite(layer).ifPresent(routing::rewrite);
                }
                if (layer instanceof Term term && term.module().isEmpty()) {
                    routing.mountUnknown();
                }
            }
            if (middleware.size() == stack.size()) {
                router.guard(prefix, Middleware.auth(middleware, call));
            }
        }
    }

    /** Where a middleware gives the request another URL. */
    private static Optional<Node> rewrite(Value layer) {
        if (!(layer instanceof Closure function)
                || Syntax.formals(function.node()).size() != 3) {
            return Optional.empty();
        }
        String url = Syntax.formals(function.node()).get(0).pattern().text() + ".url";
        return function.node().descendants("assignment_expression").stream()
                .filter(assignment -> assignment.field("left").textIs(url))
                .findFirst();
    }

    private Value lazily(Value loader, Call call) {
        Value loaded = loader instanceof Closure ? flow.insist(() -> flow.invoke(loader, List.of(), call)) : loader;
        return loaded.entries().getOrDefault("default", loaded);
    }

    /** A router, one that a package wraps, or one that a function hands the request to. */
    private List<Router> routersIn(Value layer, Call call) {
        Stream<Value> candidates = Stream.of(layer);
        if (layer instanceof Term wrapper) {
            candidates = wrapper.arguments().stream()
                    .map(argument -> wrapper.module().contains("lazy") ? lazily(argument, call) : argument);
        } else if (layer instanceof Closure function) {
            candidates = function.node().descendants("call_expression").stream()
                    .filter(inner -> Syntax.arguments(inner).size() == 3)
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
