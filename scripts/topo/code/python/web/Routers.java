package topo.code.python.web;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import topo.base.text.Prose;
import topo.code.model.CodeParameter;
import topo.code.model.CodeParameter.In;
import topo.code.model.Collector;
import topo.code.model.Doc;
import topo.code.model.Handler;
import topo.code.model.Mounts;
import topo.code.model.Route;
import topo.code.model.RoutePaths;
import topo.code.python.eval.PyCall;
import topo.code.python.eval.PyValue;
import topo.code.python.eval.PyValue.Text;
import topo.code.python.eval.PyValue.Unknown;
import topo.code.syntax.Node;
import topo.code.syntax.Place;

/** One framework's routers, and which of their routes have a full path that is known. */
final class Routers {
    private record Edge(PyValue parent, String prefix, List<String> auth) {}

    /** A segment that marks a path as left out of the schema. One router may be both shown and hidden. */
    static final String HIDDEN = "/\3";
    /** Stands for an unknown prefix, which may only start a full path. */
    private static final String BASE = "\2";

    private static final Pattern BELOW_BASE = Pattern.compile("(?:/\2)+(?=/|$)");
    private static final String NOTE = "Its path starts with a prefix that the code does not show.";

    private final Collector found;
    private final Map<PyValue, List<Route>> routes = new LinkedHashMap<>();
    private final Map<PyValue, List<Edge>> edges = new LinkedHashMap<>();
    private final Set<PyValue> mounted = new HashSet<>();
    private final Set<PyValue> closed = new HashSet<>();
    private final Set<PyValue> applications = new HashSet<>();
    private final Mounts<PyValue> mounts = new Mounts<>();
    private boolean mountsMissing;

    Routers(Collector found) {
        this.found = found;
    }

    /** Where a route is declared: at its decorator, unless a helper in another file applies that. */
    static Place place(PyCall call, Node handler) {
        return handler.exists() && !handler.file().equals(call.node().file())
                ? handler.place()
                : call.node().place();
    }

    static void warnOfHidden(Collection<Place> places, String framework, Collector found) {
        if (!places.isEmpty()) {
            found.warn(framework + " routes that the code hides from its API schema are left out: "
                    + Prose.some(
                            places.stream()
                                    .sorted()
                                    .map(Place::toString)
                                    .distinct()
                                    .toList(),
                            3) + ".");
        }
    }

    /** A path behind its router's own prefix. */
    PyValue below(PyValue prefix, PyValue path, Node router) {
        if (!prefix.given()) {
            return path;
        }
        String whole = opened(prefix, router) + (path.given() ? path.outline() : "");
        return whole.contains(PyValue.HOLE) ? new Unknown(router, whole) : new Text(whole);
    }

    /** The path in normal form. One that is not known is reported, and kept if it only lacks its start. */
    Optional<String> path(PyValue written, String what, Node at) {
        String outline = written.given() ? written.outline() : "";
        String path = outline.matches("(?s)/?\0/.+") ? opened(written, at) : outline;
        if (path.contains(PyValue.HOLE)) {
            found.unresolved(what, at);
            return Optional.empty();
        }
        // Python's frameworks tell /items from /items/, and a lone slash would be dropped when paths are joined.
        return Optional.of(path.equals("/") ? "//" : RoutePaths.normalize(path));
    }

    /** The methods that an argument lists, GET by default. HEAD and OPTIONS count only where they stand alone. */
    List<String> methods(PyValue listed, Node at) {
        List<String> methods = listed.texts().stream()
                .map(method -> method.toUpperCase(Locale.ROOT))
                .toList();
        if (listed.given()
                && (methods.isEmpty() || methods.size() < listed.items().size())) {
            List<String> named = listed.items().stream()
                    .map(PyValue::name)
                    .filter(name -> name.matches("[A-Z]{3,7}"))
                    .toList();
            if (named.isEmpty()) {
                found.unresolved("the methods of a route", at);
            }
            return named;
        }
        List<String> main = methods.stream()
                .filter(method -> !method.matches("HEAD|OPTIONS|TRACE"))
                .toList();
        return methods.isEmpty() ? List.of("GET") : main.isEmpty() ? methods : main;
    }

    void route(PyValue router, Route route) {
        routes.computeIfAbsent(router, key -> new ArrayList<>()).add(route);
    }

    void application(PyValue router) {
        applications.add(router);
    }

    /** Sets a router's own prefix and guards. */
    void declare(PyCall router, PyValue prefix, List<String> auth) {
        prefix(prefix, router.node()).ifPresentOrElse(path -> mounts.prefix(router, path), () -> closed.add(router));
        mounts.guard(router, auth);
    }

    void mount(PyValue parent, PyValue prefix, PyValue child, List<String> auth, Node at) {
        mounted.add(child);
        prefix(prefix, at)
                .ifPresent(path ->
                        edges.computeIfAbsent(child, key -> new ArrayList<>()).add(new Edge(parent, path, auth)));
    }

    boolean isMounted(PyValue router) {
        return mounted.contains(router);
    }

    void missingMount(Node at) {
        mountsMissing = true;
        found.unresolved("a mounted router", at);
    }

    /** The routes with their full paths. */
    List<Route> resolve() {
        Set<PyValue> served = reachable(applications);
        Set<PyValue> roots = new LinkedHashSet<>(routes.keySet());
        edges.values().forEach(all -> all.forEach(edge -> roots.add(edge.parent())));
        roots.removeAll(mounted);
        // With every mount known and most routers in place, the remaining ones are dead code.
        long inPlace = routes.keySet().stream().filter(served::contains).count();
        boolean complete = !mountsMissing && inPlace * 2 > routes.size();
        // A factory that was followed both with and without its caller has made its router twice.
        Set<Node> made =
                served.stream().map(Routers::origin).filter(Node::exists).collect(Collectors.toSet());
        roots.removeIf(root -> !served.contains(root) && made.contains(origin(root)));
        for (PyValue root : List.copyOf(roots)) {
            if (root instanceof Unknown parent) {
                found.unresolved("the parent of a router, whose paths may lack a prefix", parent.code());
            } else if (!applications.isEmpty() && !applications.contains(root) && root instanceof PyCall router) {
                found.unresolved(
                        complete
                                ? "a router that nothing mounts, whose routes are left out"
                                : "the mount of a router, whose paths may lack a prefix",
                        router.node());
                if (complete) {
                    roots.remove(root);
                }
            }
        }
        Set<PyValue> open = reachable(roots);
        edges.forEach((child, all) -> all.stream()
                .filter(edge -> open.contains(edge.parent()))
                .forEach(edge -> mounts.mount(edge.parent(), edge.prefix(), child, edge.auth())));
        routes.forEach((router, all) ->
                all.stream().filter(route -> open.contains(router)).forEach(route -> mounts.route(router, route)));
        Collector full = new Collector();
        mounts.emit(full);
        full.warnings().forEach(found::warn);
        // A router is often mounted at a configured prefix or else at a fixed one, which then is the one to list.
        Set<Place> placed = full.routes().stream()
                .filter(route -> !route.path().contains(BASE) && !route.path().contains(HIDDEN))
                .map(Route::place)
                .collect(Collectors.toSet());
        return full.routes().stream()
                .filter(route -> !route.path().contains(BASE) || !placed.contains(route.place()))
                .flatMap(route -> fromKnownPart(route).stream())
                .map(Routers::withPathVariables)
                .toList();
    }

    private static Node origin(PyValue router) {
        return router instanceof PyCall call ? call.node() : Node.NONE;
    }

    private Optional<String> prefix(PyValue written, Node at) {
        return path(below(written, PyValue.NONE, at), "the prefix of a router, whose routes are left out", at);
    }

    /** The outline of a prefix, with an unknown first segment marked and reported. */
    private String opened(PyValue prefix, Node at) {
        String marked = prefix.outline().replaceFirst("^/?\0(?=/|$)", "/" + BASE);
        if (!marked.equals(prefix.outline()) && !marked.contains(PyValue.HOLE)) {
            found.unresolved("a prefix: paths that start with it are listed without it, others left out", at);
        }
        return marked;
    }

    /** The route from its unknown start on, with a note. None if the unknown prefix comes later in the path. */
    private static Optional<Route> fromKnownPart(Route route) {
        Matcher base = BELOW_BASE.matcher(route.path());
        String path = base.lookingAt() ? RoutePaths.join(route.path().substring(base.end())) : route.path();
        if (path.contains(BASE)) {
            return Optional.empty();
        }
        Doc doc = route.handler().doc();
        Handler handler = path.equals(route.path())
                ? route.handler()
                : route.handler().withDoc(doc.withText(doc.text() + "\n\n" + NOTE));
        return Optional.of(new Route(route.method(), path, route.framework(), route.place(), route.module(), handler));
    }

    private Set<PyValue> reachable(Set<PyValue> roots) {
        Map<PyValue, List<PyValue>> children = new HashMap<>();
        edges.forEach(
                (child, all) -> all.forEach(edge -> children.computeIfAbsent(edge.parent(), key -> new ArrayList<>())
                        .add(child)));
        Set<PyValue> reached = new HashSet<>();
        Deque<PyValue> next = new ArrayDeque<>(roots);
        while (!next.isEmpty()) {
            PyValue router = next.pop();
            if (!closed.contains(router) && reached.add(router)) {
                next.addAll(children.getOrDefault(router, List.of()));
            }
        }
        return reached;
    }

    /** An argument that a prefix names is a path variable, which only the full path shows. */
    private static Route withPathVariables(Route route) {
        Handler old = route.handler();
        List<String> variables = RoutePaths.variables(route.path());
        List<CodeParameter> parameters = old.parameters().stream()
                .map(each -> each.in() == In.QUERY && variables.contains(each.name()) ? each.movedTo(In.PATH) : each)
                .toList();
        Handler handler = new Handler(
                old.name(), old.code(), old.doc(), parameters, old.body(), old.mediaType(), old.response(), old.auth());
        return new Route(route.method(), route.path(), route.framework(), route.place(), route.module(), handler);
    }
}
