package topo.pages.site;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import topo.base.http.Urls;
import topo.pages.page.WebPage;
import topo.pages.route.Routes;

/** Which links belong to the reference that starts at a page: those in its folder, less what is plainly not docs. */
final class CrawlScope {
    /** A link, and whether its words or its address speak of an API. */
    record Link(URI url, boolean promising) {}

    /** A menu may hold a link or two about an API, such as the page's own. This many are a reference. */
    private static final int FEW = 3;

    private static final Pattern API =
            Pattern.compile("(?i)(?<![a-z])(apis?|rest|references?|endpoints?|resources|methods)(?![a-z])");
    private static final Pattern DOCS = Pattern.compile("(?i)(?<![a-z])(docs?|documentation|developers?)(?![a-z])");
    private static final Pattern PAGE =
            Pattern.compile("(?i).*/([^/.]*+|[^/]*\\.(x?html?|mdx?|markdown|rst|inc|txt|php|aspx?|\\d++))");
    private static final Pattern NOT_DOCS =
            Pattern.compile("(?i)(.*/)?(_modules|_sources|_static|genindex|py-modindex|http-routingtable|blog|changelog"
                    + "|release-?notes|sign-?(up|out)|log-?out|cdn-cgi|print)([/.].*)?");
    private static final Pattern TRANSLATION =
            Pattern.compile("(?i)(de|es|fr|it|ja|ko|nl|pl|pt|ru|tr|zh|cn)([-_]\\w{2,4})?/.*");
    private static final Pattern VERSION = Pattern.compile("(?i)(v?\\d++(\\.[\\dx]++)++|next|latest|stable)/.*");

    private final Site site;
    private final List<String> folders = new ArrayList<>();
    private final boolean declares;
    /** The page is a whole reference among other docs, as {@code /docs/api.html} is. */
    private final boolean standsAlone;

    CrawlScope(Site site, Routes start) {
        this.site = site;
        this.declares = start.declaresAny();
        String path = path(start.page().url());
        String own = path.replaceFirst("(\\.\\w++|/)$", "") + "/";
        String parent = own.replaceFirst("[^/]*+/$", "");
        boolean hasChildren = targets(start.page()).stream()
                .anyMatch(link -> site.isHome(link.url())
                        && path(link.url()).startsWith(own)
                        && !path(link.url()).equals(own));
        boolean isFolder = path.endsWith("/");
        boolean stays = parent.isEmpty()
                || (hasChildren && !path.matches(".*\\.\\w++"))
                || (isFolder && (site.isSaved() || parent.equals("/")));
        folders.add(stays ? own : parent);
        standsAlone = declares
                && !stays
                && API.matcher(own.substring(parent.length())).find()
                && !API.matcher(parent).find();
        if (!declares && !site.isSaved()) {
            // A landing page may point to a reference elsewhere on its origin.
            targets(start.page()).stream()
                    .filter(link -> site.isHome(link.url())
                            && (link.promising()
                                    || DOCS.matcher(path(link.url())).find()))
                    .map(link -> path(link.url()).replaceFirst("(?<=.)/[^/]*+$", "/"))
                    .forEach(folders::add);
        }
    }

    /** The links of a page that may lead to more of the reference. */
    List<Link> links(WebPage page) {
        return targets(page).stream()
                .flatMap(link -> files(link).stream())
                .filter(link -> holds(link.url()) && (link.promising() || !standsAlone))
                .toList();
    }

    /** Whether a path starts with the folder of a translation or a version. */
    static boolean isCopy(String path) {
        return TRANSLATION.matcher(path).matches() || VERSION.matcher(path).matches();
    }

    /** The pages of a reference that the menu of a saved page leads to, and that were not saved with it. */
    List<URI> unsaved(WebPage page) {
        List<URI> links = page.dom().select("nav a[href], aside a[href], [role=navigation] a[href]").stream()
                .flatMap(link -> page.resolve(link.attr("href")).stream())
                .map(Urls::bare)
                .filter(url -> url.getHost() != null && API.matcher(path(url)).find())
                .distinct()
                .toList();
        return links.size() < FEW ? List.of() : links;
    }

    /** The links about an API that lead from a saved index to files above its folder, as they are written. */
    List<String> outside(WebPage page) {
        return page.dom().select("a[href^=../]").stream()
                .filter(link -> !declares
                        && API.matcher(link.text() + " " + link.attr("href")).find())
                .map(link -> link.attr("href"))
                .distinct()
                .toList();
    }

    /** Broken links are common. One is a sign of endpoints if it speaks of the API, or if links are all there is. */
    boolean missesBroken(boolean promising) {
        return !standsAlone && (promising || !declares);
    }

    /** The same for every address of one page. */
    static String key(URI url) {
        return path(url).replaceFirst("/$", "") + (url.getRawQuery() == null ? "" : "?" + url.getRawQuery());
    }

    /** The sources of a site link to a page without its file's ending, or to its folder. */
    private List<Link> files(Link link) {
        String stem = link.url().toString().replaceFirst("/$|\\.html$", "");
        return !site.isSaved() || site.isHome(link.url()) || link.url().getRawQuery() != null
                ? List.of(link)
                : Stream.of(".md", ".mdx", ".rst", ".html", "/README.md", "/index.md", "/index.mdx", "/index.html")
                        .map(ending -> new Link(URI.create(stem + ending), link.promising()))
                        .filter(file -> site.isHome(file.url()))
                        .toList();
    }

    private boolean holds(URI url) {
        String path = path(url);
        Optional<String> below =
                folders.stream().filter(path::startsWith).findFirst().map(folder -> path.substring(folder.length()));
        return below.isPresent()
                && PAGE.matcher(path).matches()
                && !NOT_DOCS.matcher(below.get()).matches()
                && !TRANSLATION.matcher(below.get()).matches()
                && !(declares && VERSION.matcher(below.get()).matches())
                && site.isHome(url);
    }

    private static List<Link> targets(WebPage page) {
        List<Link> links = new ArrayList<>();
        for (Element link :
                page.dom().select("a[href], link[rel=next], iframe[src], frame[src], meta[http-equiv=refresh]")) {
            String written = link.nameIs("meta")
                    ? link.attr("content").replaceAll("(?i)^[^=]*+=?|'", "")
                    : link.attr(link.hasAttr("src") ? "src" : "href");
            // An address in code is a request to the API, not a page about it.
            if (link.closest("pre, code") == null || !link.text().contains("://")) {
                page.resolve(written)
                        .map(Urls::bare)
                        .ifPresent(url -> links.add(new Link(
                                url,
                                !link.is("a, link")
                                        || API.matcher(link.text() + " " + path(url))
                                                .find())));
            }
        }
        if (page.dom().select("script").stream()
                .anyMatch(script -> script.data().contains("$docsify"))) {
            List.of("README.md", "_sidebar.md")
                    .forEach(name -> page.resolve(name).ifPresent(url -> links.add(new Link(url, true))));
        }
        return links;
    }

    private static String path(URI url) {
        String path = url.getRawPath() == null || url.getRawPath().isEmpty() ? "/" : url.getRawPath();
        return path.replaceFirst("/index\\.html?$", "/");
    }
}
