package topo.code.rust;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import topo.code.model.AuthNames;
import topo.code.rust.RustValue.Closure;
import topo.code.rust.RustValue.Endpoints;
import topo.code.rust.RustValue.Router;
import topo.code.rust.RustValue.Text;
import topo.code.syntax.Node;
import topo.code.syntax.SourceFile;

/** actix-web: applications, scopes, resources, and handlers whose attributes hold their routes. */
final class Actix implements RustFramework {
    private final Set<Node> registered = new HashSet<>();

    /** A function's attributes that declare a route. */
    private static List<Attribute> routeAttributes(Node function) {
        return Attribute.of(function).stream()
                .filter(attribute -> !attribute.rest().isEmpty()
                        && (MethodHandler.VERBS.contains(attribute.name())
                                || attribute.name().equals("route")))
                .toList();
    }

    /**
     * Reports the handlers that no application registers. If that is all of them, the application is elsewhere, and
     * they are listed.
     */
    void addUnregistered(List<Node> functions, RustRouterCall outside) {
        boolean elsewhere = registered.isEmpty();
        Router root = new Router(this);
        for (Node function : functions) {
            List<Attribute> routes = registered.contains(function) ? List.of() : routeAttributes(function);
            if (!routes.isEmpty() && elsewhere) {
                service(root, new Closure(function, RustFrame.empty()), outside);
            }
            String what = elsewhere
                    ? "the scope of a handler, which is listed without it"
                    : "where a handler is registered, if it is at all";
            routes.forEach(route -> outside.wiring().unresolved(what, route.node()));
        }
    }

    @Override
    public String name() {
        return "actix-web";
    }

    @Override
    public boolean isUsedIn(SourceFile file) {
        return file.text().contains("actix_web") || file.text().contains("paperclip::actix");
    }

    @Override
    public boolean isRouterType(String name) {
        return name.matches("ServiceConfig|Scope|App|UtoipaApp");
    }

    @Override
    public Optional<RustValue> function(List<String> path, RustRouterCall call) {
        if (path.size() > 1 && !path.get(0).matches(".*actix.*|apistos|paperclip|web|App|Scope|Resource|Route")) {
            return Optional.empty();
        }
        String name = RustSyntax.last(path).equals("new") && path.size() > 1
                ? path.get(path.size() - 2)
                : RustSyntax.last(path);
        if (path.contains("guard")) {
            return Optional.empty();
        }
        return Optional.ofNullable(
                switch (name) {
                    case "App" -> new Router(this);
                    case "scope", "Scope" -> scope(call);
                    case "resource", "Resource" -> new Router(this, Optional.of(call.argument(0)));
                    case "route", "Route", "method" ->
                        route(MethodHandler.methodsIn(call.argument(0).code()), RustArgument.NONE);
                    case "to" -> route(List.of(), call.argument(0));
                    default ->
                        MethodHandler.VERBS.contains(name) && call.arguments().isEmpty()
                                ? route(List.of(name), RustArgument.NONE)
                                : null;
                });
    }

    @Override
    public Optional<RustValue> method(Router router, RustRouterCall call) {
        RustArgument own = router.path().orElse(RustArgument.NONE);
        switch (call.name()) {
            case "route" ->
                call.routes(
                        router,
                        router.path().orElse(call.argument(0)),
                        call.arguments().size() - 1);
            case "to" -> call.routes(router, own, new MethodHandler(List.of(), call.argument(0), List.of()));
            case "get", "post", "put", "patch", "delete", "head" ->
                call.routes(router, own, new MethodHandler(List.of(call.name()), call.argument(0), List.of()));
            case "service" -> call.argument(0).value().each().forEach(service -> service(router, service, call));
            case "guard" ->
                router.methods().addAll(MethodHandler.methodsIn(call.argument(0).code()));
            case "wrap" -> call.wiring().guard(router, call.guards());
            case "configure" -> {
                if (!(call.argument(0).value().force() instanceof Closure)) {
                    call.wiring()
                            .unresolved(
                                    "the function that adds a scope's routes",
                                    call.argument(0).code());
                }
                call.interpreter().invoke(call.argument(0).value(), List.of(router));
            }
            default -> {
                return Optional.empty();
            }
        }
        return Optional.of(router);
    }

    @Override
    public RustValue method(Endpoints endpoints, RustRouterCall call) {
        MethodHandler route = endpoints.all().get(0);
        return new Endpoints(
                this,
                List.of(
                        switch (call.name()) {
                            case "to" -> new MethodHandler(route.methods(), call.argument(0), route.auth());
                            case "method", "guard" ->
                                new MethodHandler(
                                        Stream.concat(
                                                        route.methods().stream(),
                                                        MethodHandler.methodsIn(
                                                                call.argument(0).code())
                                                                .stream())
                                                .toList(),
                                        route.handler(),
                                        route.auth());
                            case "wrap" -> route.guarded(call.guards());
                            default ->
                                route.guarded(
                                        AuthNames.isHint(call.name())
                                                ? AuthNames.hints(List.of(call.name()
                                                        + call.code()
                                                                .field("arguments")
                                                                .text()))
                                                : List.of());
                        }));
    }

    private Router scope(RustRouterCall call) {
        Router scope = new Router(this);
        call.wiring()
                .prefix(
                        scope,
                        call.argument(0).value().string(),
                        call.argument(0).code());
        return scope;
    }

    private RustValue route(List<String> methods, RustArgument handler) {
        return new Endpoints(this, List.of(new MethodHandler(methods, handler, List.of())));
    }

    private void service(Router router, RustValue service, RustRouterCall call) {
        if (!(service instanceof Closure function)
                || routeAttributes(function.code()).isEmpty()) {
            call.mount(router, RustArgument.NONE, service, call.argument(0).code());
            return;
        }
        registered.add(function.code());
        String scope =
                Attribute.options(function.code().ancestor("mod_item"), "scope").text("");
        for (Attribute attribute : routeAttributes(function.code())) {
            List<Attribute> options = attribute.options();
            List<String> methods =
                    attribute.name().equals("route") ? texts(options, "method") : List.of(attribute.name());
            List<String> paths = texts(options, "");
            RustValue path = paths.isEmpty() ? RustValue.UNKNOWN : new Text(scope + paths.get(0));
            call.routes(
                    router,
                    new RustArgument(attribute.node(), path),
                    new MethodHandler(
                            methods, new RustArgument(Node.NONE, function), AuthNames.hints(texts(options, "wrap"))));
        }
    }

    private static List<String> texts(List<Attribute> options, String name) {
        return options.stream()
                .filter(option -> option.name().equals(name))
                .map(Attribute::text)
                .toList();
    }
}
