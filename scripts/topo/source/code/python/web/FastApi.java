package topo.source.code.python.web;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.source.code.model.Collector;
import topo.source.code.model.Handler;
import topo.source.code.model.Route;
import topo.source.code.model.RoutePaths;
import topo.source.code.python.eval.Arguments;
import topo.source.code.python.eval.Call;
import topo.source.code.python.eval.Func;
import topo.source.code.python.eval.Program;
import topo.source.code.python.eval.Value;
import topo.source.code.python.eval.Value.Bound;
import topo.source.code.python.eval.Value.Member;
import topo.source.code.python.eval.Value.Text;
import topo.source.code.python.eval.Value.Unknown;
import topo.source.code.python.schema.Types;
import topo.source.code.syntax.Node;
import topo.source.code.syntax.Place;

/** FastAPI: routers and their subclasses, what includes them, and mounted applications. */
public final class FastApi {
    public static final Set<String> WIRING =
            Set.of("FastAPI", "APIRouter", "include_router", "add_api_route", "api_route", "mount", "Cadwyn");
    private static final Pattern APPLICATION = Pattern.compile("(.*\\.)?(FastAPI\\w*|Starlette|Cadwyn)");
    private static final Pattern ROUTER = Pattern.compile("(.*\\.)?(\\w*APIRouter|InferringRouter)");
    private static final String[] VERBS = {"get", "post", "put", "patch", "delete", "head", "options"};
    private static final Set<String> OVERRIDES =
            Set.of("api_route", "add_api_route", "get", "post", "put", "patch", "delete");
    private static final String NAME = "FastAPI";

    /** Starts a path such as {@code :search}, which follows its prefix without a slash. */
    private static final String JOINED = "\4";

    private static final int MOST_WRAPPERS = 8;

    private final Program program;
    private final Collector found;
    private final Signatures signatures;
    private final Routers routers;
    private final Set<Value> included = new HashSet<>();
    private final Map<Value, Call> mountOf = new HashMap<>();
    private final Map<Value, Call> listedIn = new HashMap<>();

    private FastApi(Program program, Types types, Collector found) {
        this.program = program;
        this.found = found;
        this.signatures = new Signatures(program, types);
        this.routers = new Routers(found);
    }

    public static void read(Program program, Types types, Collector found) {
        if (program.files().stream()
                .anyMatch(file -> file.text().contains("fastapi") || file.text().contains("starlette"))) {
            new FastApi(program, types, found).read();
        }
    }

    private void read() {
        for (Call router : program.calls("FastAPI", "Starlette", "APIRouter")) {
            router.get("routes").items().forEach(item -> listedIn.put(item, router));
        }
        program.calls("FastAPI").forEach(this::declare);
        program.calls("include_router").forEach(call -> include(call, call.get(0, "router")));
        program.calls("generate_and_include_versioned_routers")
                .forEach(call -> call.arguments().positional().forEach(child -> include(call, child)));
        program.unreached("include_router").forEach(routers::missingMount);
        program.calls("mount", "Mount").forEach(this::mount);
        for (Call call : program.calls("extend")) {
            if (call.receiver() instanceof Member into
                    && call.arguments().get(0) instanceof Member from
                    && isRouter(from.owner())
                    && from.name().equals("routes")) {
                declare(into.owner());
                routers.mount(into.owner(), Value.NONE, from.owner(), List.of(), call.node());
            }
        }
        for (Call call : program.calls(VERBS)) {
            Arguments arguments = call.arguments().with(Map.of("methods", Value.list(new Text(call.name()))));
            decorated(call, arguments);
        }
        program.calls("api_route").forEach(call -> decorated(call, call.arguments()));
        program.calls("add_api_route").forEach(call -> route(call, call.arguments(), call.get(1, "endpoint")));
        program.calls("APIRoute").stream()
                .filter(listedIn::containsKey)
                .forEach(call -> route(call, call.arguments(), call.get(1, "endpoint")));
        publish(routers.resolve().stream()
                .map(route -> without("/" + JOINED, route))
                .toList());
    }

    /** An application that hides all of its routes only has no schema. */
    private void publish(List<Route> routes) {
        List<Route> shown = routes.stream()
                .filter(route -> !route.path().contains(Routers.HIDDEN))
                .toList();
        if (shown.isEmpty()) {
            routes.forEach(route -> found.add(without(Routers.HIDDEN, route)));
            return;
        }
        shown.forEach(found::add);
        Set<Place> hidden = new HashSet<>(routes.stream().map(Route::place).toList());
        shown.forEach(route -> hidden.remove(route.place()));
        Routers.warnOfHidden(hidden, NAME, found);
    }

    /** Mounts an application, also from inside the middleware that wraps it. */
    private void mount(Call call) {
        Stream.iterate(call.get(1, "app"), Call.class::isInstance, wrapper -> ((Call) wrapper).get(0, "app"))
                .limit(MOST_WRAPPERS)
                .filter(FastApi::isRouter)
                .findFirst()
                .ifPresent(child -> {
                    routers.mount(owner(call), call.get(0, "path"), child, List.of(), call.node());
                    declare(owner(call));
                });
    }

    private void include(Call call, Value child) {
        if (child.equals(Value.NONE)) {
            return;
        }
        if (!(child instanceof Call router) || (!isRouter(child) && !LibraryRouters.add(router, routers))) {
            routers.missingMount(call.node());
            return;
        }
        declare(owner(call));
        declare(child);
        boolean hidden = hides(call) || hides(owner(call)) || hides(child);
        mountOf.merge(child, call, (before, now) -> hidden ? before : now);
        Value prefix = prefixed(call, call.get("prefix"));
        routers.mount(
                owner(call),
                hidden ? routers.below(prefix, new Text(Routers.HIDDEN), call.node()) : prefix,
                child,
                signatures.auth(call.get("dependencies")),
                call.node());
    }

    private void declare(Value value) {
        if (value instanceof Call router && included.add(router)) {
            routers.declare(router, Value.NONE, signatures.auth(router.get("dependencies")));
            if (router.comesFrom(APPLICATION)) {
                routers.application(router);
            }
            if (router.get("routes") instanceof Member taken && isRouter(taken.owner())) {
                routers.mount(router, router.get("prefix"), taken.owner(), List.of(), router.node());
            }
        }
    }

    private void decorated(Call call, Arguments arguments) {
        call.targets().forEach(target -> call.asThen(() -> decorated(call, arguments, target)));
    }

    /** A decorator ends in {@code api_route} and then {@code add_api_route}, either of which a subclass may replace. */
    private void decorated(Call call, Arguments arguments, Value target) {
        Value router = call.receiver();
        if (!call.name().equals("api_route") && program.attribute(router, "api_route") instanceof Bound own) {
            program.call(program.call(own, arguments, call.node()), Arguments.of(target), call.node());
        } else if (program.attribute(router, "add_api_route") instanceof Bound own) {
            Map<String, Value> keywords = new LinkedHashMap<>(arguments.keywords());
            keywords.remove("path");
            program.call(own, new Arguments(List.of(arguments.get(0, "path"), target), keywords), call.node());
        } else {
            route(call, arguments, target);
        }
    }

    private void route(Call call, Arguments arguments, Value endpoint) {
        Value router = owner(call);
        if (!isRouter(router) && !included.contains(router)) {
            if (!(router instanceof Call)
                    && call.node().field("function").field("object").text().matches("(?i).*(app|api|router)")) {
                found.unresolved("the router of a route", call.node());
            }
            return;
        }
        if (isUnusedOverride(call, arguments)) {
            return;
        }
        declare(router);
        Optional<Func> function = Views.function(endpoint);
        Place place = Routers.place(call, function.map(Func::node).orElse(Node.NONE));
        Value written = prefixed(call, arguments.get(0, "path").or(new Unknown(call.node())));
        boolean hidden = arguments.get("include_in_schema").isFalse() || hides(router);
        if (hidden && written.text().isEmpty()) {
            return;
        }
        found.guarded(
                place.file(),
                () -> routers.path(joined(written), "the path or prefix of a route", call.node())
                        .map(path -> hidden ? Routers.HIDDEN + path : path)
                        .ifPresent(path -> {
                            Handler handler = function.map(each ->
                                            signatures.handler(each, arguments, inherited(router, "dependencies")))
                                    .orElseGet(() -> Handler.of("", Node.NONE));
                            for (String method : routers.methods(arguments.get("methods"), call.node())) {
                                routers.route(
                                        router, new Route(method, path, NAME, place, tag(router, arguments), handler));
                            }
                        }));
    }

    /** A subclass's method is also followed once without arguments, which declares nothing. */
    private static boolean isUnusedOverride(Call call, Arguments arguments) {
        return arguments.get(0, "path").text().isEmpty()
                && Stream.iterate(call.node(), Node::exists, node -> node.ancestor("function_definition"))
                        .anyMatch(function ->
                                OVERRIDES.contains(function.field("name").text()));
    }

    /** The router that a call is made on; {@code app.router} is the application. */
    private Value owner(Call call) {
        if (listedIn.containsKey(call)) {
            return listedIn.get(call);
        }
        return call.receiver() instanceof Member inner && inner.name().equals("router") && isRouter(inner.owner())
                ? inner.owner()
                : call.receiver();
    }

    private Value prefixed(Call call, Value path) {
        return routers.below(
                call.receiverPrefix(), path, call.receiver() instanceof Call router ? router.node() : call.node());
    }

    private static Value joined(Value path) {
        return path instanceof Text text && text.value().startsWith(":") ? new Text(JOINED + text.value()) : path;
    }

    private static Route without(String mark, Route route) {
        String path = RoutePaths.join(route.path().replace(mark, ""));
        return new Route(route.method(), path, NAME, route.place(), route.module(), route.handler());
    }

    private static boolean hides(Value value) {
        return value instanceof Call call && call.get("include_in_schema").isFalse();
    }

    /** A router and those above it. */
    private Stream<Value> upwards(Value router) {
        return Stream.iterate(
                        router,
                        Value::given,
                        each -> mountOf.containsKey(each) ? mountOf.get(each).receiver() : Value.ABSENT)
                .limit(20);
    }

    private String tag(Value router, Arguments arguments) {
        return Stream.concat(inherited(router, "tags").stream(), arguments.get("tags").items().stream())
                .flatMap(tag -> tag.text().stream())
                .findFirst()
                .orElse("");
    }

    /** The items of a list argument of a router and of all above it, the nearest first. */
    private List<Value> inherited(Value router, String keyword) {
        return upwards(router)
                .flatMap(each -> Stream.concat(Stream.of(each), Stream.ofNullable(mountOf.get(each))))
                .flatMap(each -> each instanceof Call call ? call.get(keyword).items().stream() : Stream.empty())
                .toList();
    }

    private static boolean isRouter(Value value) {
        return value instanceof Call && (value.comesFrom(ROUTER) || value.comesFrom(APPLICATION));
    }
}
