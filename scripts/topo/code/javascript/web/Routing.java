package topo.code.javascript.web;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import topo.code.javascript.flow.JsInterpreter;
import topo.code.javascript.value.JsString;
import topo.code.javascript.value.JsValue;
import topo.code.javascript.value.Regex;
import topo.code.javascript.value.Scalar;
import topo.code.model.Collector;
import topo.code.model.Handler;
import topo.code.model.KnownPath;
import topo.code.model.Mounts;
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
    private static final String BASE = "\2";

    private final JsInterpreter flow;
    private final Collector found;
    private final List<Declaration> routes = new ArrayList<>();
    private final List<Mount> mounts = new ArrayList<>();
    private boolean mountsUnknown;

    /**
     * A route below its router.
     *
     * @param method {@link JsString#HOLE} if it is not known
     * @param at the code that gives its place
     */
    record Endpoint(String method, String path, String module, Node at, Supplier<Handler> handler) {}

    private record Declaration(Router router, Endpoint endpoint, List<String> auth, Node origin) {}

    private record Mount(Router parent, String prefix, Router child, List<String> auth, Node at, Node origin) {}

    Routing(JsInterpreter flow, Collector found) {
        this.flow = flow;
        this.found = found;
    }

    /** The paths that a string, a regular expression or an array of them stands for, in normal form. */
    static List<String> paths(JsValue written) {
        if (written.equals(Scalar.NOTHING)) {
            return List.of("");
        }
        return written.flat().stream()
                .flatMap(path -> path instanceof Regex regex
                        ? Stream.of(RoutePaths.fromRegex(
                                        regex.pattern().replaceFirst("^\\((\\.[*+])\\)$|^\\.[*+]$", "(?<wildcard>)"))
                                .orElse(JsString.HOLE))
                        : PathSpellings.of(JsString.of(path).text()).map(Routing::normal))
                .toList();
    }

    private static String normal(String path) {
        String plain = path.replace("(.*)", "*").replace("/?*", "/*");
        return plain.matches("(?s)\0[/\\p{L}].*")
                ? BASE + RoutePaths.normalize(plain.substring(1))
                : RoutePaths.normalize(plain);
    }

    Router router(String framework, boolean application, Node node) {
        flow.record();
        return new Router(framework, application, node);
    }

    void add(Router router, Endpoint endpoint) {
        routes.add(new Declaration(router, endpoint, router.guardsOf(endpoint.path()), flow.record()));
    }

    void mount(Router parent, String prefix, Router child, List<String> auth, Node at) {
        List<String> all =
                Stream.concat(parent.guardsOf(prefix).stream(), auth.stream()).toList();
        mounts.add(new Mount(parent, prefix.replaceFirst("^/?\0(?=/|$)", BASE), child, all, at, flow.record()));
    }

    /** Notes that something was mounted which could be any router. */
    void mountUnknown() {
        mountsUnknown = true;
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
        Set<List<Object>> served = routes.stream()
                .filter(route -> !isAuxiliary(route.endpoint()))
                .map(route -> List.<Object>of(route.router(), route.endpoint().path()))
                .collect(Collectors.toSet());
        for (Declaration route : routes) {
            Endpoint endpoint = route.endpoint();
            // Beside other methods, these two are middleware and the answer to a browser's preflight.
            if (!isAuxiliary(endpoint) || !served.contains(List.of(route.router(), endpoint.path()))) {
                found.guarded(endpoint.at().file().path(), () -> declare(route, tree));
                used.add(route.router());
            }
        }
        for (Mount mount : mounts) {
            tree.mount(mount.parent(), known(mount.prefix()), mount.child(), mount.auth());
            used.add(mount.parent());
            if (isOpen(mount.prefix())) {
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
        if (isOpen(endpoint.method())) {
            found.unresolved("the method of a route", endpoint.at());
            return;
        }
        if (isOpen(endpoint.path())) {
            found.unresolved("the path of a " + endpoint.method().toUpperCase(Locale.ROOT) + " route", endpoint.at());
            if (known(endpoint.path()).text().length() < 2) {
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
                        known(endpoint.path()),
                        route.router().framework(),
                        place,
                        endpoint.module(),
                        handler));
    }

    /** The segments after the last unknown part. */
    private static KnownPath known(String path) {
        int gap = Math.max(path.lastIndexOf(JsString.HOLE), path.lastIndexOf(BASE));
        return gap < 0
                ? new KnownPath(path, false)
                : new KnownPath(path.substring(gap + 1).replaceFirst("^[^/]+", ""), true);
    }

    private static boolean isAuxiliary(Endpoint endpoint) {
        return endpoint.method().equals(Route.ANY) || endpoint.method().equalsIgnoreCase("options");
    }

    private static boolean isOpen(String text) {
        return text.contains(JsString.HOLE) || text.contains(BASE);
    }
}
