package topo.pages.describe;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import topo.pages.route.Mention;
import topo.pages.route.Passage;
import topo.pages.route.PathTemplate;
import topo.pages.route.Routes;
import topo.pages.route.Target;

/**
 * One endpoint with its passages on every page, the firmest first.
 *
 * @param path below the base URL
 */
record Endpoint(PathTemplate path, List<Passage> passages) {
    /** An example on one page may show an endpoint that another declares. */
    static List<Endpoint> gather(List<Routes> pages, BiFunction<Routes, Target, PathTemplate> pathOf) {
        Map<String, List<Passage>> byKey = new LinkedHashMap<>();
        IdentityHashMap<Passage, PathTemplate> paths = new IdentityHashMap<>();
        for (Routes page : pages) {
            for (Passage passage : page.passages()) {
                PathTemplate path = pathOf.apply(page, passage.mention().target());
                paths.put(passage, path);
                String key = passage.mention().method() + " " + path.key();
                byKey.computeIfAbsent(key, absent -> new ArrayList<>()).add(passage);
            }
        }
        List<Endpoint> endpoints = new ArrayList<>();
        for (List<Passage> passages : byKey.values()) {
            // Of equal rank, an endpoint's own passage goes before one that it shares with others.
            passages.sort(Comparator.comparing((Passage p) -> p.mention().rank())
                    .thenComparing(p -> p.blocks().size() < 2)
                    .thenComparing(p -> !p.siblings().isEmpty()));
            endpoints.add(new Endpoint(requireNonNull(paths.get(passages.get(0))), passages));
        }
        List<Endpoint> firm = endpoints.stream()
                .filter(endpoint -> endpoint.mention().isFirm())
                .toList();
        endpoints.removeIf(endpoint -> !endpoint.mention().isFirm()
                && firm.stream()
                        .anyMatch(known -> known.isShownBy(endpoint.mention().method(), endpoint.path)));
        return endpoints;
    }

    Mention mention() {
        return passages.get(0).mention();
    }

    /** Whether a field of a shared table is only in the address of another endpoint that shares it. */
    boolean belongsToSibling(String field) {
        return passages.stream().noneMatch(passage -> names(passage.mention(), field))
                && passages.stream()
                        .flatMap(passage -> passage.siblings().stream())
                        .anyMatch(sibling -> names(sibling, field));
    }

    private static boolean names(Mention mention, String field) {
        return Stream.concat(mention.target().path().names().stream(), mention.target().query().keySet().stream())
                .anyMatch(name -> WireNames.key(name).equals(WireNames.key(field)));
    }

    /** Whether a request is this one, written without the start of its path. */
    boolean endsIn(String method, PathTemplate end) {
        return mention().method().equals(method) && path.key().endsWith(end.key());
    }

    /** Whether a path is this endpoint's, or only the start or the end of it. */
    boolean isAtOrBelow(PathTemplate other) {
        return (path.key() + "/").contains(other.key() + "/")
                || path.baseOf(other).isPresent();
    }

    boolean isShownBy(String method, PathTemplate shown) {
        return mention().method().equals(method) && path.baseOf(shown).isPresent();
    }
}
