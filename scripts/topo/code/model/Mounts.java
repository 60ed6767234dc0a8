package topo.code.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Routers, their routes and the mounts between them, from which full paths follow. Give them in any order, then call
 * {@link #emit}. A router that nothing mounts stands at the root; one mounted twice gives its routes twice; a cycle
 * is cut. Prefixes and paths come in the form that {@link RoutePaths#normalize} gives.
 *
 * @param <R> whatever identifies a router, by {@code equals}: the node that creates it, or a record of file and name
 */
public final class Mounts<R> {
    /** Routers that each mount the next twice have exponentially many paths, so the search is bounded. */
    private static final int MOST_STEPS = 20_000;

    private record Prefix(String path, List<String> auth) {
        static final Prefix NONE = new Prefix("", List.of());

        Prefix then(Prefix inner) {
            return new Prefix(
                    RoutePaths.join(path, inner.path),
                    Stream.concat(auth.stream(), inner.auth.stream()).toList());
        }
    }

    private record Mount<R>(R parent, Prefix prefix) {}

    private final Map<R, List<Route>> routes = new LinkedHashMap<>();
    private final Map<R, List<Mount<R>>> mounts = new HashMap<>();
    private final Map<R, Prefix> own = new HashMap<>();
    private int steps;

    /** A route whose path starts at its router. */
    public void route(R router, Route route) {
        routes.computeIfAbsent(router, key -> new ArrayList<>()).add(route);
    }

    /** Puts the child below the parent, behind a prefix (or "") and auth hints. */
    public void mount(R parent, String prefix, R child, List<String> auth) {
        mounts.computeIfAbsent(child, key -> new ArrayList<>()).add(new Mount<>(parent, new Prefix(prefix, auth)));
    }

    /** The router's own prefix, which follows that of any mount. A later call replaces it. */
    public void prefix(R router, String prefix) {
        own.put(router, new Prefix(prefix, own(router).auth()));
    }

    /** Auth hints for all that is in or below the router. */
    public void guard(R router, List<String> auth) {
        own.put(router, own(router).then(new Prefix("", auth)));
    }

    public boolean isMounted(R router) {
        return mounts.containsKey(router);
    }

    /** Adds every route under each of its full paths. */
    public void emit(Collector found) {
        routes.forEach((router, declared) -> {
            steps = 0;
            List<Prefix> prefixes = prefixes(router, new HashSet<>());
            if (steps > MOST_STEPS) {
                found.warn(declared.get(0).place() + ": its router is mounted in too many ways; some are left out.");
            }
            for (Prefix prefix : prefixes) {
                for (Route route : declared) {
                    found.add(new Route(
                            route.method(),
                            RoutePaths.join(prefix.path(), route.path()),
                            route.framework(),
                            route.place(),
                            route.module(),
                            route.handler().withAuth(prefix.auth())));
                }
            }
        });
    }

    private List<Prefix> prefixes(R router, Set<R> below) {
        below.add(router);
        List<Prefix> all = new ArrayList<>();
        for (Mount<R> mount : mounts.getOrDefault(router, List.of())) {
            if (!below.contains(mount.parent()) && (++steps <= MOST_STEPS || all.isEmpty())) {
                prefixes(mount.parent(), below)
                        .forEach(outer -> all.add(outer.then(mount.prefix()).then(own(router))));
            }
        }
        below.remove(router);
        return all.isEmpty() ? List.of(own(router)) : all.stream().distinct().toList();
    }

    private Prefix own(R router) {
        return own.getOrDefault(router, Prefix.NONE);
    }
}
