package topo.pages;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import topo.api.ApiDocument;
import topo.base.BadInput;
import topo.base.http.Fetcher;
import topo.base.http.Response;
import topo.pages.describe.Reference;
import topo.pages.detail.Facts;
import topo.pages.detail.Models;
import topo.pages.page.WebPage;
import topo.pages.route.Mention;
import topo.pages.route.Passage;
import topo.pages.route.Routes;
import topo.pages.site.Crawl;
import topo.pages.site.Site;
import topo.pages.site.SpecSearch;

/** Reads an API from its docs: the spec behind the page if there is one, since that is exact, else the pages. */
public final class DocsSource {
    /** A marketing page or a guide may show a request or two. This many make a reference, whatever the page. */
    private static final int FEW = 3;

    private DocsSource() {}

    /** Takes the page as it came back, or as it was saved. One that is to be amended may have no endpoint. */
    public static ApiDocument read(
            Response answer, Fetcher fetcher, int maxPages, Consumer<String> progress, boolean amended) {

        Site site = new Site(answer.url(), fetcher);
        Routes start = Routes.of(WebPage.parse(answer.url(), answer.text()));
        boolean isLogin = !start.declaresAny() && Refusals.isLogin(start.page());
        SpecSearch search = new SpecSearch(start, site);
        Optional<ApiDocument> spec = search.find(!isLogin && Refusals.isShell(start.page()));
        if (spec.isPresent()) {
            return spec.get();
        }
        if (isLogin) {
            throw Refusals.login(start.page());
        }
        Crawl crawl = new Crawl(site, start).run(maxPages, Crawl.TIME, progress);
        List<Routes> pages = withoutGuides(crawl.pages());
        if (!isReference(pages)) {
            if (!search.obstacles().isEmpty()) {
                throw aboutSpec(search.obstacles().get(0), site);
            }
            Optional<ApiDocument> linked = behindLinkedPage(pages, site);
            if (linked.isPresent() || !amended) {
                return linked.orElseThrow(() -> Refusals.noEndpoints(pages, crawl.warnings()));
            }
        }
        List<String> warnings = new ArrayList<>();
        for (BadInput obstacle : search.obstacles()) {
            BadInput whole = aboutSpec(obstacle, site);
            warnings.add(
                    "The page's text was read in place of a spec, since " + whole.problem() + " " + whole.remedy());
        }
        warnings.addAll(crawl.warnings());
        return new Reference(pages, crawl.warnings()).document(Site.shown(answer.url()), warnings);
    }

    /** Where some pages declare endpoints, the requests that the others show are not taken as more of them. */
    private static List<Routes> withoutGuides(List<Routes> pages) {
        long declared = pages.stream()
                .filter(Routes::declaresAny)
                .mapToLong(page -> page.passages().size())
                .sum();
        boolean mostlyDeclared = declared > 0
                && 2 * declared
                        >= pages.stream()
                                .mapToLong(page -> page.passages().size())
                                .sum();
        return pages.stream()
                .map(page -> mostlyDeclared && !page.declaresAny() ? page.asGuide() : page)
                .toList();
    }

    private static boolean isReference(List<Routes> pages) {
        List<Passage> passages =
                pages.stream().flatMap(page -> page.passages().stream()).toList();
        return passages.stream()
                                .map(Passage::mention)
                                .map(Mention::key)
                                .distinct()
                                .count()
                        >= FEW
                || pages.stream().anyMatch(page -> page.declaresAny() && !Refusals.sells(page.page()))
                || !Facts.of(passages, new Models(List.of())).inputs().isEmpty();
    }

    /** A landing page may link to a viewer, or hold one in a frame. */
    private static Optional<ApiDocument> behindLinkedPage(List<Routes> pages, Site site) {
        Map<String, ApiDocument> found = new LinkedHashMap<>();
        List<BadInput> obstacles = new ArrayList<>();
        for (Routes page : pages.subList(1, pages.size())) {
            SpecSearch search = new SpecSearch(page, site);
            search.find(false).ifPresent(spec -> found.putIfAbsent(spec.origin(), spec));
            obstacles.addAll(search.obstacles());
        }
        if (found.size() > 1) {
            throw SpecSearch.several(site.start(), found.keySet());
        }
        if (found.isEmpty() && !obstacles.isEmpty()) {
            throw aboutSpec(obstacles.get(0), site);
        }
        return found.values().stream().findFirst();
    }

    private static BadInput aboutSpec(BadInput obstacle, Site site) {
        String page = Site.shown(site.start());
        return obstacle.input().equals(page)
                ? obstacle
                : new BadInput(
                        page,
                        "it points to the spec " + obstacle.input() + ", but " + obstacle.problem(),
                        obstacle.remedy());
    }
}
