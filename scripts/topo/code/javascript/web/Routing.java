package topo.code.javascript.web;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import topo.code.javascript.flow.JsInterpreter;
import topo.code.javascript.value.JsString;
import topo.code.javascript.value.JsValue;
import topo.code.javascript.value.Regex;
import topo.code.javascript.value.Scalar;
import topo.code.javascript.value.Symbolic;
import topo.code.model.Collector;
import topo.code.model.Handler;
import topo.code.model.KnownPath;
import topo.code.model.Mounts;
import topo.code.model.PartialText;
import topo.code.model.Route;
import topo.code.model.RoutePaths;
import topo.code.model.Unresolved;
import topo.code.syntax.Node;
import topo.code.syntax.Place;

/**
 * Collects routes and mounts, and puts their paths together. A part that is not known is always reported, and the
 * routes are listed from there on.
 */
final class Routing {

    private final JsInterpreter flow;
    private final Collector found;
    private final List<Declaration> routes = new ArrayList<>();
    private final List<Mount> mounts = new ArrayList<>();
    private boolean mountsUnknown;

    /**
     * A route below its router.
     *
     * @param method {@link JsString#UNKNOWN_NAME} if it is not known
     * @param at the code that gives its place
     */
    record Endpoint(String method, KnownPath path, String module, Node at, Supplier<Handler> handler) {}

    private record Declaration(Router router, Endpoint endpoint, List<String> auth, Node origin) {}

    private record Mount(Router parent, KnownPath prefix, Router child, List<String> auth, Node at, Node origin) {}

    Routing(JsInterpreter flow, Collector found) {
        this.flow = flow;
        this.found = found;
    }

    /** The paths that a string, a regular expression or an array of them stands for, in normal form. */
    static List<KnownPath> paths(JsValue written) {
        return written.equals(Scalar.NOTHING)
                ? List.of(KnownPath.EMPTY)
                : written.flat().stream().flatMap(Routing::spellings).toList();
    }

    /** Each of some paths below each of some prefixes. */
    static List<KnownPath> product(List<KnownPath> heads, List<KnownPath> tails) {
        return heads.stream().flatMap(head -> tails.stream().map(head::then)).toList();
    }

    private static Stream<KnownPath> spellings(JsValue path) {
        if (path instanceof Regex regex) {
            return Stream.of(
                    RoutePaths.fromRegex(regex.pattern().replaceFirst("^\\((\\.[*+])\\)$|^\\.[*+]$", "(?<wildcard>)"))
                            .map(text -> new KnownPath(text, false))
                            .orElse(KnownPath.UNKNOWN));
        }
        PartialText written = JsString.of(path).text();
        return PathSpellings.of(written.end())
                .map(end -> written.withEnd(end.replace("(.*)", "*").replace("/?*", "/*")))
                .map(KnownPath::of);
    }

    Router router(String framework, boolean application, Node node) {
        flow.record();
        return new Router(framework, application, node);
    }

    void add(Router router, Endpoint endpoint) {
        routes.add(new Declaration(
                router, endpoint, router.guardsOf(endpoint.path().text()), flow.record()));
    }

    void mount(Router parent, KnownPath prefix, Router child, List<String> auth, Node at) {
        List<String> all = Stream.concat(parent.guardsOf(prefix.text()).stream(), auth.stream())
                .toList();
        mounts.add(new Mount(parent, prefix, child, all, at, flow.record()));
    }

    /** Notes that something was mounted which could be any router. */
    void mountUnknown() {
        mountsUnknown = true;
    }

    /** Reports what may be a router from a file of the project that was not read. */
    void mountUnread(Symbolic mounted, boolean prefixed, Node at) {
        if (mounted.module().startsWith(".")
                && (prefixed || (mounted.module() + mounted.path()).matches("(?i).*rout.*"))) {
            mountUnknown();
            found.unresolved("the routes of a file that was not read", at);
        }
    }

    /** Reports code that changes a request's URL before routes are matched. */
    void rewrite(Node at) {
        found.unresolved(Unresolved.REWRITTEN, at);
    }

    void emit() {
        routes.removeIf(route -> !flow.stands(route.origin()));
        mounts.removeIf(mount -> !flow.stands(mount.origin()));
        Mounts<Router> tree = new Mounts<>();
        Set<Router> used = new LinkedHashSet<>();
        Set<Map.Entry<Router, KnownPath>> served = routes.stream()
                .filter(route -> !isAuxiliary(route.endpoint()))
                .map(route -> Map.entry(route.router(), route.endpoint().path()))
                .collect(Collectors.toSet());
        for (Declaration route : routes) {
            Endpoint endpoint = route.endpoint();
            // Beside other methods, these two are middleware and the answer to a browser's preflight.
            if (!isAuxiliary(endpoint) || !served.contains(Map.entry(route.router(), endpoint.path()))) {
                found.guarded(endpoint.at().file().path(), () -> declare(route, tree));
                used.add(route.router());
            }
        }
        for (Mount mount : mounts) {
            tree.mount(mount.parent(), mount.prefix(), mount.child(), mount.auth());
            used.add(mount.parent());
            if (mount.prefix().lacksStart()) {
                found.unresolved("the prefix of mounted routes", mount.at());
            }
        }
        // If every mount in an application is known, a router that none of them names is not served.
        boolean mayBeServed = mountsUnknown
                || mounts.stream().noneMatch(mount -> mount.parent().isApplication());
        for (Router router : used) {
            if (!router.isApplication() && !tree.isMounted(router)) {
                found.unresolved("where this router is mounted", router.node());
                tree.prefix(router, KnownPath.UNKNOWN);
                if (!mayBeServed) {
                    tree.leaveOut(router);
                }
            }
        }
        tree.routes(found).stream()
                .filter(route -> !route.path().equals("/{wildcard}"))
                .forEach(found::add);
    }

    private void declare(Declaration route, Mounts<Router> tree) {
        Endpoint endpoint = route.endpoint();
        if (endpoint.method().equals(JsString.UNKNOWN_NAME)) {
            found.unresolved("the method of a route", endpoint.at());
            return;
        }
        if (endpoint.path().lacksStart()) {
            found.unresolved("the path of a " + endpoint.method().toUpperCase(Locale.ROOT) + " route", endpoint.at());
            if (endpoint.path().text().length() < 2) {
                return;
            }
        }
        Node at = endpoint.at();
        Node method = at.field("function").field("property");
        Handler handler = endpoint.handler().get().withAuth(route.auth());
        Place place = (method.exists() ? method : at).place();
        tree.route(
                route.router(),
                new Route(
                        endpoint.method(),
                        endpoint.path(),
                        route.router().framework(),
                        place,
                        endpoint.module(),
                        handler));
    }

    private static boolean isAuxiliary(Endpoint endpoint) {
        return endpoint.method().equals(Route.ANY) || endpoint.method().equalsIgnoreCase("options");
    }
}
