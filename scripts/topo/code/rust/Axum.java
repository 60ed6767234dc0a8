package topo.code.rust;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import topo.code.model.PartialText;
import topo.code.rust.RustValue.Closure;
import topo.code.rust.RustValue.Endpoints;
import topo.code.rust.RustValue.Router;
import topo.code.syntax.SourceFile;

/** axum, and the routers of aide and utoipa that wrap it. A layer guards only the routes added before it. */
final class Axum implements RustFramework {
    @Override
    public String name() {
        return "axum";
    }

    @Override
    public boolean isUsedIn(SourceFile file) {
        return file.text().contains("axum::");
    }

    @Override
    public boolean isRouterType(String name) {
        return name.matches("(Api|OpenApi)?Router");
    }

    @Override
    public Optional<RustValue> function(List<String> path, RustRouterCall call) {
        boolean ours = path.get(0).matches(".*axum.*|aide|routing|(Api|OpenApi)?Router") || path.size() == 1;
        if (ours && path.size() > 1 && isRouterType(path.get(path.size() - 2))) {
            return Optional.of(new Router(this));
        }
        return ours
                ? endpoint(RustSyntax.last(path), call).map(endpoint -> new Endpoints(this, List.of(endpoint)))
                : Optional.empty();
    }

    @Override
    public Optional<RustValue> method(Router router, RustRouterCall call) {
        return Optional.ofNullable(
                switch (call.name()) {
                    case "route", "api_route", "api_route_with", "route_with_tsr" ->
                        call.routes(router, call.argument(0), 1);
                    case "nest", "nest_service", "nest_api_service", "route_service" ->
                        call.mount(
                                router,
                                call.argument(0),
                                call.argument(1).value(),
                                call.argument(1).code());
                    case "merge" ->
                        call.mount(
                                router,
                                RustArgument.NONE,
                                call.argument(0).value(),
                                call.argument(0).code());
                    case "layer", "route_layer" -> call.guards().isEmpty() ? router : guarded(router, call);
                    case "routes" -> documented(router, call);
                    default -> null;
                });
    }

    @Override
    public RustValue method(Endpoints endpoints, RustRouterCall call) {
        Stream<MethodHandler> more = call.argument(0).value() instanceof Endpoints merged
                ? merged.all().stream()
                : endpoint(call.name(), call).stream();
        List<String> guards = call.name().endsWith("layer") ? call.guards() : List.of();
        return new Endpoints(
                this,
                Stream.concat(endpoints.all().stream().map(endpoint -> endpoint.guarded(guards)), more)
                        .toList());
    }

    private Router guarded(Router inner, RustRouterCall call) {
        Router outer = new Router(this);
        call.wiring().mount(outer, PartialText.EMPTY, call.code(), inner, call.guards());
        return outer;
    }

    private static Router documented(Router router, RustRouterCall call) {
        for (RustValue handler : call.argument(0).value().each()) {
            if (!(handler instanceof Closure function) || !call.documented(router, function.code())) {
                call.wiring().unresolved("the path of a route", call.argument(0).code());
            }
        }
        return router;
    }

    private static Optional<MethodHandler> endpoint(String function, RustRouterCall call) {
        String verb = function.replaceFirst("_(service|with)$", "");
        if (call.arguments().isEmpty() || (!MethodHandler.VERBS.contains(verb) && !verb.matches("any|on"))) {
            return Optional.empty();
        }
        return Optional.of(
                verb.equals("on")
                        ? new MethodHandler(
                                MethodHandler.methodsIn(call.argument(0).code()), call.argument(1), List.of())
                        : new MethodHandler(
                                verb.equals("any") ? List.of() : List.of(verb), call.argument(0), List.of()));
    }
}
