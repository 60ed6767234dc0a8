package topo.code.python.web;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import topo.code.model.CodeParameter;
import topo.code.model.CodeParameter.In;
import topo.code.model.Collector;
import topo.code.model.Handler;
import topo.code.model.KnownPath;
import topo.code.model.Mounts;
import topo.code.model.PartialText;
import topo.code.model.Route;
import topo.code.model.RoutePaths;
import topo.code.python.eval.PyCall;
import topo.code.python.eval.PyValue;
import topo.code.python.eval.PyValue.Member;
import topo.code.python.eval.PyValue.Unknown;
import topo.code.syntax.Node;
import topo.code.syntax.Place;

/** One framework's routers, and which of their routes have a full path that is known. */
final class Routers {
    private final Collector found;
    private final Set<PyValue> applications = new HashSet<>();
    private final Mounts<PyValue> mounts = new Mounts<>();
    private final Set<PyValue> hidden = new HashSet<>();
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

    /** A route's path behind its router's own prefix. What is not known is reported. */
    Optional<KnownPath> path(PyValue prefix, Node router, PyValue written, Node at) {
        PartialText own = outline(prefix);
        if (!own.isWhole()) {
            KnownPath known = KnownPath.ofPrefix(own, router, found);
            return path(PyValue.NONE, router, written, at).map(known::then);
        }
        PartialText path = own.plus(outline(written));
        String whole = path.whole().orElse("");
        if (whole.startsWith(":")) {
            return Optional.of(
                    new KnownPath(":" + RoutePaths.normalize(whole.substring(1)).replaceFirst("^/", ""), false));
        }
        // Python's frameworks tell /items from /items/, and a lone slash would be dropped when paths are joined.
        return whole.equals("/") ? Optional.of(new KnownPath("//", false)) : KnownPath.ofRoute(path, at, found);
    }

    KnownPath prefix(PyValue written, Node at) {
        return KnownPath.ofPrefix(outline(written), at, found);
    }

    /** A router in the same place as another, for what the code hides from its schema. */
    PyValue hiddenIn(PyValue router) {
        PyValue standIn = new Member(router, "hidden");
        if (hidden.add(standIn)) {
            mounts.mount(router, KnownPath.EMPTY, standIn, List.of());
        }
        return standIn;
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
        mounts.route(router, route);
    }

    void application(PyValue router) {
        applications.add(router);
    }

    /** Sets a router's own prefix and guards. */
    void declare(PyCall router, PyValue prefix, List<String> auth) {
        mounts.prefix(router, prefix(prefix, router.node()));
        mounts.guard(router, auth);
    }

    void mount(PyValue parent, KnownPath prefix, PyValue child, List<String> auth) {
        mounts.mount(parent, prefix, child, auth);
    }

    boolean isMounted(PyValue router) {
        return mounts.isMounted(router);
    }

    void missingMount(Node at) {
        mountsMissing = true;
        found.unresolved("a mounted router", at);
    }

    /** Adds the routes with their full paths. An application that hides all of its routes only has no schema. */
    void publish(String framework) {
        leaveOutUnserved();
        List<Route> all = mounts.routes(found);
        hidden.forEach(mounts::leaveOut);
        List<Route> shown = mounts.routes(found);
        (shown.isEmpty() ? all : shown).forEach(route -> found.add(withPathVariables(route)));
        Set<Place> places = all.stream().map(Route::place).collect(Collectors.toSet());
        shown.forEach(route -> places.remove(route.place()));
        found.hide(shown.isEmpty() ? Set.of() : places, framework);
    }

    private void leaveOutUnserved() {
        Set<PyValue> served = new HashSet<>(applications);
        Set<PyValue> roots = new LinkedHashSet<>();
        for (PyValue router : mounts.withRoutes()) {
            Set<PyValue> above = mounts.upFrom(router);
            above.stream().filter(each -> !mounts.isMounted(each)).forEach(roots::add);
            above.stream()
                    .filter(each -> !Collections.disjoint(mounts.upFrom(each), applications))
                    .forEach(served::add);
        }
        // With every mount known and most routers in place, the remaining ones are dead code.
        long inPlace = mounts.withRoutes().stream().filter(served::contains).count();
        boolean complete = !mountsMissing && inPlace * 2 > mounts.withRoutes().size();
        // A factory that was followed both with and without its caller has made its router twice.
        Set<Node> made =
                served.stream().map(Routers::origin).filter(Node::exists).collect(Collectors.toSet());
        roots.removeAll(served);
        for (PyValue root : roots) {
            if (made.contains(origin(root))) {
                mounts.leaveOut(root);
            } else if (root instanceof Unknown parent) {
                found.unresolved("the parent of a router, whose paths may lack a prefix", parent.code());
            } else if (!applications.isEmpty() && root instanceof PyCall router) {
                found.unresolved(
                        complete
                                ? "a router that nothing mounts, whose routes are left out"
                                : "the mount of a router, whose paths may lack a prefix",
                        router.node());
                if (complete) {
                    mounts.leaveOut(root);
                }
            }
        }
    }

    private static PartialText outline(PyValue text) {
        return text.given() ? text.outline() : PartialText.EMPTY;
    }

    private static Node origin(PyValue router) {
        return router instanceof PyCall call ? call.node() : Node.NONE;
    }

    /** An argument that a prefix names is a path variable, which only the full path shows. */
    private static Route withPathVariables(Route route) {
        Handler old = route.handler();
        List<String> variables = RoutePaths.variables(route.path());
        List<CodeParameter> parameters = old.parameters().stream()
                .map(each -> each.in() == In.QUERY && variables.contains(each.name()) ? each.movedTo(In.PATH) : each)
                .toList();
        return route.with(route.known(), old.withOnly(parameters));
    }
}
