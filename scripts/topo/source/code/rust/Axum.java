package topo.source.code.rust;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import topo.source.code.rust.Value.Closure;
import topo.source.code.rust.Value.Endpoints;
import topo.source.code.rust.Value.Router;
import topo.source.code.syntax.SourceFile;

/** axum, and the routers of aide and utoipa that wrap it. A layer guards only the routes added before it. */
final class Axum implements Framework {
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
    public Optional<Value> function(List<String> path, RouterCall call) {
        boolean ours = path.get(0).matches(".*axum.*|aide|routing|(Api|OpenApi)?Router") || path.size() == 1;
        if (ours && path.size() > 1 && isRouterType(path.get(path.size() - 2))) {
            return Optional.of(new Router(this));
        }
        return ours
                ? endpoint(Syntax.last(path), call).map(endpoint -> new Endpoints(this, List.of(endpoint)))
                : Optional.empty();
    }

    @Override
    public Optional<Value> method(Router router, RouterCall call) {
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
                                Argument.NONE,
                                call.argument(0).value(),
                                call.argument(0).code());
                    case "layer", "route_layer" -> call.guards().isEmpty() ? router : guarded(router, call);
                    case "routes" -> documented(router, call);
                    default -> null;
                });
    }

    @Override
    public Value method(Endpoints endpoints, RouterCall call) {
        Stream<Endpoint> more = call.argument(0).value() instanceof Endpoints merged
                ? merged.all().stream()
                : endpoint(call.name(), call).stream();
        List<String> guards = call.name().endsWith("layer") ? call.guards() : List.of();
        return new Endpoints(
                this,
                Stream.concat(endpoints.all().stream().map(endpoint -> endpoint.guarded(guards)), more)
                        .toList());
    }

    private Router guarded(Router inner, RouterCall call) {
        Router outer = new Router(this);
        call.wiring().mount(outer, "", call.code(), inner, call.guards());
        return outer;
    }

    private static Router documented(Router router, RouterCall call) {
        for (Value handler : call.argument(0).value().each()) {
            if (!(handler instanceof Closure function) || !call.documented(router, function.code())) {
                call.wiring().unresolved("the path of a route", call.argument(0).code());
            }
        }
        return router;
    }

    private static Optional<Endpoint> endpoint(String function, RouterCall call) {
        String verb = function.replaceFirst("_(service|with)$", "");
        if (call.arguments().isEmpty() || (!Endpoint.VERBS.contains(verb) && !verb.matches("any|on"))) {
            return Optional.empty();
        }
        return Optional.of(
                verb.equals("on")
                        ? new Endpoint(Endpoint.methodsIn(call.argument(0).code()), call.argument(1), List.of())
                        : new Endpoint(verb.equals("any") ? List.of() : List.of(verb), call.argument(0), List.of()));
    }
}
