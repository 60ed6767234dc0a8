package topo.pages;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import topo.api.ApiDocument;
import topo.api.Unread;
import topo.base.BadInput;
import topo.base.http.Fetcher;
import topo.base.http.Response;
import topo.pages.describe.ApiChoice;
import topo.pages.describe.Reference;
import topo.pages.describe.ReferencePages;
import topo.pages.detail.Facts;
import topo.pages.detail.Models;
import topo.pages.route.Mention;
import topo.pages.route.Passage;
import topo.pages.route.Routes;
import topo.pages.site.Crawl;
import topo.pages.site.DocsFolder;
import topo.pages.site.PageSet;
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
        Routes start = site.read(answer);
        boolean isLogin = !start.declaresAny() && Refusals.isLogin(start.page());
        SpecSearch search = new SpecSearch(start, site);
        Optional<ApiDocument> spec = search.find(!isLogin && start.page().isShell());
        if (spec.isPresent()) {
            return spec.get();
        }
        if (isLogin) {
            throw Refusals.login(start.page());
        }
        return document(new Crawl(site, start).run(maxPages, Crawl.TIME, progress), site, search, amended);
    }

    /** Reads every page of a folder. A spec is looked for only behind the first. */
    public static ApiDocument read(DocsFolder folder, Fetcher fetcher, Consumer<String> progress, boolean amended) {
        Site site = new Site(folder.root().toUri(), fetcher);
        PageSet all = folder.read(site, Crawl.TIME, progress);
        if (all.pages().isEmpty()) {
            throw new BadInput(site.origin(), "none of its pages could be read.", String.join(" ", all.warnings()));
        }
        SpecSearch search = new SpecSearch(all.pages().get(0), site);
        PageSet reference =
                new PageSet(all.start(), ReferencePages.inFolder(all.pages()), all.unread(), all.warnings());
        return search.find(false).orElseGet(() -> document(reference, site, search, amended));
    }

    private static ApiDocument document(PageSet all, Site site, SpecSearch search, boolean amended) {
        PageSet api = ApiChoice.one(all, site.origin());
        List<Routes> pages = ReferencePages.withoutGuides(api.pages());
        List<Unread> unread = new ArrayList<>(api.unread());
        List<String> warnings = new ArrayList<>(api.warnings());
        if (!isReference(pages)) {
            if (!search.obstacles().isEmpty() && !amended) {
                throw aboutSpec(search.obstacles().get(0), site);
            }
            Optional<ApiDocument> linked = behindLinkedPage(pages, site);
            if (linked.isPresent() || !amended) {
                unread.forEach(cause -> warnings.add(cause.line()));
                return linked.orElseThrow(() -> Refusals.noEndpoints(site, pages, warnings));
            }
        }
        for (BadInput obstacle : search.obstacles()) {
            BadInput whole = aboutSpec(obstacle, site);
            warnings.add(
                    "The page's text was read in place of a spec, since " + whole.problem() + " " + whole.remedy());
        }
        if (!search.missed().isEmpty()) {
            unread.add(new Unread("The page points to a spec that was not read.", search.missed()));
        }
        String title = api.start().map(page -> page.page().title()).orElse("");
        return new Reference(pages).document(title, site.origin(), unread, warnings);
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
        String page = site.origin();
        return obstacle.input().equals(page)
                ? obstacle
                : new BadInput(
                        page,
                        "it points to the spec " + obstacle.input() + ", but " + obstacle.problem(),
                        obstacle.remedy());
    }
}
