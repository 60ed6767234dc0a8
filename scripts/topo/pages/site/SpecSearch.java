package topo.pages.site;

import java.net.URI;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import topo.api.ApiDocument;
import topo.api.openapi.OpenApiSource;
import topo.api.openapi.Operations;
import topo.base.BadInput;
import topo.base.Json;
import topo.base.http.Response;
import topo.base.http.Urls;
import topo.base.text.Prose;
import topo.pages.page.Block;
import topo.pages.route.Routes;

/** Looks for the spec behind a page: in the page, in its viewer's settings, in its links, then at usual addresses. */
public final class SpecSearch {
    private static final List<String> USUAL = List.of(
            "openapi.json",
            "openapi.yaml",
            "swagger.json",
            "swagger.yaml",
            "/openapi.json",
            "/openapi.yaml",
            "/swagger.json",
            "/v3/api-docs",
            "/v2/api-docs",
            "/swagger/v1/swagger.json",
            "/api-docs");
    private static final int MOST_LINKS = 8;
    private static final int MOST_LISTED = 30;

    private final Routes routes;
    private final Site site;
    private final List<BadInput> obstacles = new ArrayList<>();
    private final List<String> missed = new ArrayList<>();

    public SpecSearch(Routes routes, Site site) {
        this.routes = routes;
        this.site = site;
    }

    /** Why a spec that the page points to was not read, the weightiest first. */
    public List<BadInput> obstacles() {
        return obstacles;
    }

    /** The specs that the page points to, and that could not be had. */
    public List<String> missed() {
        return missed;
    }

    /** The usual addresses are tried for a viewer, and for a page that the caller knows to be an empty shell. */
    public Optional<ApiDocument> find(boolean isShell) {
        SpecLinks clues = new SpecLinks(routes.page(), site);
        URI page = routes.page().url();
        if (!clues.embedded.isEmpty()) {
            return Optional.of(read(clues.embedded.iterator().next(), page, "embedded in the page"));
        }
        Collection<URI> configured = distinct(clues.configured);
        if (configured.size() > 1) {
            throw several(configured);
        }
        Optional<ApiDocument> found = configured.stream()
                .findFirst()
                .flatMap(this::fetch)
                .map(spec -> read(spec, "named by the page's viewer"));
        if (found.isEmpty()) {
            found = linked(clues);
        }
        if (found.isEmpty() && obstacles.isEmpty() && (clues.hasViewer || isShell) && !routes.declaresAny()) {
            found = usual().map(spec -> read(spec, "a usual address, since the page names none"));
        }
        return found.or(this::quoted);
    }

    private Optional<ApiDocument> linked(SpecLinks clues) {
        Collection<URI> links = distinct(clues.linked);
        List<Response> specs = links.stream()
                .limit(MOST_LINKS)
                .flatMap(url -> fetch(url).stream())
                .toList();
        if (specs.size() > 1) {
            specs.forEach(spec -> missed.add(site.name(spec.url())));
            obstacles.add(
                    0,
                    several(
                            links.size() > MOST_LINKS
                                    ? links
                                    : specs.stream().map(Response::url).toList()));
            return Optional.empty();
        }
        try {
            return specs.stream()
                    .findFirst()
                    .map(spec -> read(spec, "linked from the page"))
                    .filter(this::agrees);
        } catch (BadInput broken) {
            obstacles.add(broken);
            return Optional.empty();
        }
    }

    /** A page may link to the spec of some other API. */
    private boolean agrees(ApiDocument spec) {
        List<String> paths = Json.keys(spec.openapi().path("paths")).stream()
                .map(path -> Operations.shape(path).replaceFirst("(?<=.)/$", ""))
                .toList();
        boolean agrees = !routes.declaresAny()
                || routes.passages().stream()
                        .map(passage -> passage.mention().target().path().key())
                        .anyMatch(key -> paths.stream().anyMatch(path -> path.endsWith(key) || key.endsWith(path)));
        if (!agrees) {
            obstacles.add(new BadInput(
                    spec.origin(),
                    "it has none of the page's endpoints.",
                    "If it is the API that you mean, give it as the source."));
        }
        return agrees;
    }

    private Optional<Response> usual() {
        String own = String.valueOf(routes.page().url().getRawPath()).replaceFirst("/$", "");
        Stream<String> beside = own.matches(".*/[^/.]++")
                ? Stream.of(own + "/openapi.json", own + "/swagger.json", own + "-json")
                : Stream.empty();
        List<URI> urls = Stream.concat(beside, USUAL.stream())
                .flatMap(name -> routes.page().resolve(name).stream())
                .filter(site::isHome)
                .distinct()
                .toList();
        for (URI url : urls) {
            Optional<Response> spec = site.find(url).filter(answer -> OpenApiSource.looksLikeSpec(answer.text()));
            if (spec.isPresent()) {
                return spec;
            }
        }
        return Optional.empty();
    }

    /** A page that declares nothing itself may print the whole spec as code. */
    private Optional<ApiDocument> quoted() {
        return routes.page().blocks().stream()
                .filter(block -> !routes.declaresAny()
                        && block instanceof Block.Code code
                        && code.text().contains("paths")
                        && OpenApiSource.looksLikeSpec(code.text()))
                .findFirst()
                .map(block -> read(Block.text(block), routes.page().url(), "printed on the page"));
    }

    private Optional<Response> fetch(URI url) {
        try {
            Response answer = site.get(url);
            if (OpenApiSource.looksLikeSpec(answer.text())) {
                return Optional.of(answer);
            }
            obstacles.add(new BadInput(
                    Site.shown(url), "it is not an OpenAPI or Swagger spec.", "Give the spec's own URL or file."));
        } catch (BadInput unread) {
            obstacles.add(unread);
            missed.add(site.name(url));
        }
        return Optional.empty();
    }

    private ApiDocument read(Response spec, String how) {
        return read(spec.text(), spec.url(), how);
    }

    private ApiDocument read(String text, URI location, String how) {
        ApiDocument spec = OpenApiSource.read(text, location, site.fetcher());
        List<String> warnings =
                new ArrayList<>(List.of("Read the spec behind the page: " + spec.origin() + " (" + how + ")."));
        warnings.addAll(spec.warnings());
        return new ApiDocument(spec.kind(), spec.openapi(), spec.origin(), warnings);
    }

    private BadInput several(Collection<URI> specs) {
        return several(routes.page().url(), specs.stream().map(Site::shown).toList());
    }

    /** The choice among several specs is the user's. */
    public static BadInput several(URI page, Collection<String> specs) {
        return new BadInput(
                Site.shown(page),
                "it offers " + specs.size() + " specs: " + Prose.some(specs, MOST_LISTED) + ".",
                "Give the one that you mean as the source.");
    }

    /** One spec is often offered as both JSON and YAML. */
    private static Collection<URI> distinct(Collection<URI> urls) {
        Map<String, URI> byStem = new LinkedHashMap<>();
        urls.forEach(
                url -> byStem.putIfAbsent(Urls.bare(url).toString().replaceFirst("(?i)[.=](json|ya?ml)$", ""), url));
        return byStem.values();
    }
}
