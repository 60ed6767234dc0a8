package topo.code.python.web;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.code.model.Collector;
import topo.code.model.Handler;
import topo.code.model.KnownPath;
import topo.code.model.Route;
import topo.code.python.eval.PyArguments;
import topo.code.python.eval.PyCall;
import topo.code.python.eval.PyFunction;
import topo.code.python.eval.PyProgram;
import topo.code.python.eval.PyValue;
import topo.code.python.eval.PyValue.Bound;
import topo.code.python.eval.PyValue.Member;
import topo.code.python.eval.PyValue.Text;
import topo.code.python.eval.PyValue.Unknown;
import topo.code.python.schema.PySchemas;
import topo.code.syntax.Node;
import topo.code.syntax.Place;

/** FastAPI: routers and their subclasses, what includes them, and mounted applications. */
public final class FastApi {
    public static final Set<String> WIRING =
            Set.of("FastAPI", "APIRouter", "include_router", "add_api_route", "api_route", "mount");
    private static final Pattern APPLICATION = Pattern.compile("(.*\\.)?(FastAPI\\w*|Starlette)");
    private static final Pattern ROUTER = Pattern.compile("(.*\\.)?(\\w*APIRouter|InferringRouter)");
    private static final String[] VERBS = {"get", "post", "put", "patch", "delete", "head", "options"};
    private static final Set<String> OVERRIDES =
            Set.of("api_route", "add_api_route", "get", "post", "put", "patch", "delete");
    private static final String NAME = "FastAPI";

    private static final int MOST_WRAPPERS = 8;

    private final PyProgram program;
    private final Collector found;
    private final FastApiInputs signatures;
    private final Routers routers;
    private final Set<PyValue> included = new HashSet<>();
    private final Map<PyValue, PyCall> mountOf = new HashMap<>();
    private final Map<PyValue, PyCall> listedIn = new HashMap<>();

    private FastApi(PyProgram program, PySchemas types, Collector found) {
        this.program = program;
        this.found = found;
        this.signatures = new FastApiInputs(program, types);
        this.routers = new Routers(found);
    }

    public static void read(PyProgram program, PySchemas types, Collector found) {
        if (program.files().stream()
                .anyMatch(file -> file.text().contains("fastapi") || file.text().contains("starlette"))) {
            new FastApi(program, types, found).read();
        }
    }

    private void read() {
        for (PyCall router : program.calls("FastAPI", "Starlette", "APIRouter")) {
            router.get("routes").items().forEach(item -> listedIn.put(item, router));
        }
        program.calls("FastAPI").forEach(this::declare);
        program.calls("include_router").forEach(call -> include(call, call.get(0, "router")));

        program.unreached("include_router").forEach(routers::missingMount);
        program.calls("mount", "Mount").forEach(this::mount);
        for (PyCall call : program.calls("extend")) {
            if (call.receiver() instanceof Member into
                    && call.arguments().get(0) instanceof Member from
                    && isRouter(from.owner())
                    && from.name().equals("routes")) {
                declare(into.owner());
                routers.mount(into.owner(), KnownPath.EMPTY, from.owner(), List.of());
            }
        }
        for (PyCall call : program.calls(VERBS)) {
            PyArguments arguments = call.arguments().with(Map.of("methods", PyValue.list(new Text(call.name()))));
            decorated(call, arguments);
        }
        program.calls("api_route").forEach(call -> decorated(call, call.arguments()));
        program.calls("add_api_route").forEach(call -> route(call, call.arguments(), call.get(1, "endpoint")));
        program.calls("APIRoute").stream()
                .filter(listedIn::containsKey)
                .forEach(call -> route(call, call.arguments(), call.get(1, "endpoint")));
        routers.publish(NAME);
    }

    /** Mounts an application, also from inside the middleware that wraps it. */
    private void mount(PyCall call) {
        Stream.iterate(call.get(1, "app"), PyCall.class::isInstance, wrapper -> ((PyCall) wrapper).get(0, "app"))
                .limit(MOST_WRAPPERS)
                .filter(FastApi::isRouter)
                .findFirst()
                .ifPresent(child -> {
                    routers.mount(owner(call), routers.prefix(call.get(0, "path"), call.node()), child, List.of());
                    declare(owner(call));
                });
    }

    private void include(PyCall call, PyValue child) {
        if (child.equals(PyValue.NONE)) {
            return;
        }
        if (!(child instanceof PyCall router) || (!isRouter(child) && !LibraryRouters.add(router, routers))) {
            routers.missingMount(call.node());
            return;
        }
        declare(owner(call));
        declare(child);
        boolean hidden = hides(call) || hides(owner(call)) || hides(child);
        mountOf.merge(child, call, (before, now) -> hidden ? before : now);
        routers.mount(
                hidden ? routers.hiddenIn(owner(call)) : owner(call),
                routers.prefix(call.receiverPrefix(), origin(call))
                        .then(routers.prefix(call.get("prefix"), call.node())),
                child,
                signatures.auth(call.get("dependencies")));
    }

    private void declare(PyValue value) {
        if (value instanceof PyCall router && included.add(router)) {
            routers.declare(router, PyValue.NONE, signatures.auth(router.get("dependencies")));
            if (router.comesFrom(APPLICATION)) {
                routers.application(router);
            }
            if (router.get("routes") instanceof Member taken && isRouter(taken.owner())) {
                routers.mount(router, routers.prefix(router.get("prefix"), router.node()), taken.owner(), List.of());
            }
        }
    }

    private void decorated(PyCall call, PyArguments arguments) {
        call.targets().forEach(target -> call.asThen(() -> decorated(call, arguments, target)));
    }

    /** A decorator ends in {@code api_route} and then {@code add_api_route}, either of which a subclass may replace. */
    private void decorated(PyCall call, PyArguments arguments, PyValue target) {
        PyValue router = call.receiver();
        if (!call.name().equals("api_route") && program.attribute(router, "api_route") instanceof Bound own) {
            program.call(program.call(own, arguments, call.node()), PyArguments.of(target), call.node());
        } else if (program.attribute(router, "add_api_route") instanceof Bound own) {
            Map<String, PyValue> keywords = new LinkedHashMap<>(arguments.keywords());
            keywords.remove("path");
            program.call(own, new PyArguments(List.of(arguments.get(0, "path"), target), keywords), call.node());
        } else {
            route(call, arguments, target);
        }
    }

    private void route(PyCall call, PyArguments arguments, PyValue endpoint) {
        PyValue router = owner(call);
        if (!isRouter(router) && !included.contains(router)) {
            if (!(router instanceof PyCall)
                    && call.node().field("function").field("object").text().matches("(?i).*(app|api|router)")) {
                found.unresolved("the router of a route", call.node());
            }
            return;
        }
        if (isUnusedOverride(call, arguments)) {
            return;
        }
        declare(router);
        Optional<PyFunction> function = Views.function(endpoint);
        Place place = Routers.place(call, function.map(PyFunction::node).orElse(Node.NONE));
        PyValue written = arguments.get(0, "path").or(new Unknown(call.node()));
        boolean hidden = arguments.get("include_in_schema").isFalse() || hides(router);
        if (hidden && written.text().isEmpty()) {
            return;
        }
        found.guarded(
                place.file(),
                () -> routers.path(call.receiverPrefix(), origin(call), written, call.node())
                        .ifPresent(path -> {
                            Handler handler = function.map(each ->
                                            signatures.handler(each, arguments, inherited(router, "dependencies")))
                                    .orElseGet(() -> Handler.of("", Node.NONE));
                            for (String method : routers.methods(arguments.get("methods"), call.node())) {
                                routers.route(
                                        hidden ? routers.hiddenIn(router) : router,
                                        new Route(method, path, NAME, place, tag(router, arguments), handler));
                            }
                        }));
    }

    /** A subclass's method is also followed once without arguments, which declares nothing. */
    private static boolean isUnusedOverride(PyCall call, PyArguments arguments) {
        return arguments.get(0, "path").text().isEmpty()
                && Stream.iterate(call.node(), Node::exists, node -> node.ancestor("function_definition"))
                        .anyMatch(function ->
                                OVERRIDES.contains(function.field("name").text()));
    }

    /** The router that a call is made on; {@code app.router} is the application. */
    private PyValue owner(PyCall call) {
        if (listedIn.containsKey(call)) {
            return listedIn.get(call);
        }
        return call.receiver() instanceof Member inner && inner.name().equals("router") && isRouter(inner.owner())
                ? inner.owner()
                : call.receiver();
    }

    /** Where the router of a call is made, which is where its own prefix stands. */
    private static Node origin(PyCall call) {
        return call.receiver() instanceof PyCall router ? router.node() : call.node();
    }

    private static boolean hides(PyValue value) {
        return value instanceof PyCall call && call.get("include_in_schema").isFalse();
    }

    /** A router and those above it. */
    private Stream<PyValue> upwards(PyValue router) {
        return Stream.iterate(
                        router,
                        PyValue::given,
                        each -> mountOf.containsKey(each) ? mountOf.get(each).receiver() : PyValue.ABSENT)
                .limit(20);
    }

    private String tag(PyValue router, PyArguments arguments) {
        return Stream.concat(inherited(router, "tags").stream(), arguments.get("tags").items().stream())
                .flatMap(tag -> tag.text().stream())
                .findFirst()
                .orElse("");
    }

    /** The items of a list argument of a router and of all above it, the nearest first. */
    private List<PyValue> inherited(PyValue router, String keyword) {
        return upwards(router)
                .flatMap(each -> Stream.concat(Stream.of(each), Stream.ofNullable(mountOf.get(each))))
                .flatMap(each -> each instanceof PyCall call ? call.get(keyword).items().stream() : Stream.empty())
                .toList();
    }

    private static boolean isRouter(PyValue value) {
        return value instanceof PyCall && (value.comesFrom(ROUTER) || value.comesFrom(APPLICATION));
    }
}
