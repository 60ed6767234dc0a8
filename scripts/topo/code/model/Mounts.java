package topo.code.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import topo.code.syntax.Place;

/**
 * Routers, their routes and the mounts between them, from which full paths follow. Give them in any order, then ask
 * for the {@link #routes}. A router that nothing mounts stands at the root; one mounted twice gives its routes twice; a
 * cycle is cut.
 *
 * @param <R> the language's type of router, which is compared by {@code equals}
 */
public final class Mounts<R> {
    /** Routers that each mount the next twice have exponentially many paths, so the search is bounded. */
    private static final int MOST_STEPS = 20_000;

    public static final String NOTE = "Its path starts with a prefix that the code does not show.";

    private record Prefix(KnownPath path, List<String> auth) {
        static final Prefix NONE = new Prefix(KnownPath.EMPTY, List.of());

        Prefix then(Prefix inner) {
            return new Prefix(
                    path.then(inner.path),
                    Stream.concat(auth.stream(), inner.auth.stream()).toList());
        }
    }

    private record Mount<R>(R parent, Prefix prefix) {}

    private final Map<R, List<Route>> routes = new LinkedHashMap<>();
    private final Map<R, List<Mount<R>>> mounts = new LinkedHashMap<>();
    private final Map<R, Prefix> own = new HashMap<>();
    private final Set<R> leftOut = new HashSet<>();
    private int steps;

    /** A route whose path starts at its router. */
    public void route(R router, Route route) {
        routes.computeIfAbsent(router, key -> new ArrayList<>()).add(route);
    }

    /** Puts the child below the parent, behind a prefix and auth hints. */
    public void mount(R parent, KnownPath prefix, R child, List<String> auth) {
        mounts.computeIfAbsent(child, key -> new ArrayList<>()).add(new Mount<>(parent, new Prefix(prefix, auth)));
    }

    /** The router's own prefix, which follows that of any mount. A later call replaces it. */
    public void prefix(R router, KnownPath prefix) {
        own.put(router, new Prefix(prefix, own(router).auth()));
    }

    /** Auth hints for all that is in or below the router. */
    public void guard(R router, List<String> auth) {
        own.put(router, own(router).then(new Prefix(KnownPath.EMPTY, auth)));
    }

    /** Drops the paths that lead through a router, as of one that is not served. */
    public void leaveOut(R router) {
        leftOut.add(router);
    }

    public boolean isMounted(R router) {
        return mounts.containsKey(router);
    }

    /** The routers that have routes of their own. */
    public Set<R> withRoutes() {
        return Collections.unmodifiableSet(routes.keySet());
    }

    /** A router and all in which it is mounted, at any height. */
    public Set<R> upFrom(R router) {
        Set<R> reached = new LinkedHashSet<>();
        Deque<R> next = new ArrayDeque<>(List.of(router));
        while (!next.isEmpty()) {
            R each = next.pop();
            if (reached.add(each)) {
                mounts.getOrDefault(each, List.of()).forEach(mount -> next.add(mount.parent()));
            }
        }
        return reached;
    }

    /**
     * Every route under each of its paths. A router is often mounted at a configured prefix or else at a fixed one, so
     * a path that lacks its start is listed only if the route has no whole one.
     */
    public List<Route> routes(Collector found) {
        List<Route> all = new ArrayList<>();
        routes.forEach((router, declared) -> {
            steps = 0;
            List<Prefix> prefixes = prefixes(router, new HashSet<>());
            if (steps > MOST_STEPS) {
                found.fail(
                        "A router is mounted in too many ways, and some are left out",
                        declared.get(0).place().file());
            }
            prefixes.forEach(prefix -> declared.forEach(route -> all.add(below(prefix, route))));
        });
        Set<Place> whole = all.stream()
                .filter(route -> !route.known().lacksStart())
                .map(Route::place)
                .collect(Collectors.toSet());
        all.removeIf(route -> route.known().lacksStart() && whole.contains(route.place()));
        return all;
    }

    private static Route below(Prefix prefix, Route route) {
        KnownPath path = prefix.path().then(route.known());
        Handler handler = route.handler().withAuth(prefix.auth());
        Doc doc = handler.doc();
        return route.with(
                new KnownPath(RoutePaths.join(path.text()), path.lacksStart()),
                path.lacksStart() ? handler.withDoc(doc.withText(doc.text() + "\n\n" + NOTE)) : handler);
    }

    private List<Prefix> prefixes(R router, Set<R> below) {
        if (leftOut.contains(router)) {
            return List.of();
        }
        below.add(router);
        List<Prefix> all = new ArrayList<>();
        boolean isRoot = true;
        for (Mount<R> mount : mounts.getOrDefault(router, List.of())) {
            if (!below.contains(mount.parent()) && (++steps <= MOST_STEPS || isRoot)) {
                isRoot = false;
                prefixes(mount.parent(), below)
                        .forEach(outer -> all.add(outer.then(mount.prefix()).then(own(router))));
            }
        }
        below.remove(router);
        return isRoot ? List.of(own(router)) : all.stream().distinct().toList();
    }

    private Prefix own(R router) {
        return own.getOrDefault(router, Prefix.NONE);
    }
}
