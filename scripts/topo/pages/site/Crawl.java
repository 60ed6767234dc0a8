package topo.pages.site;

import java.net.URI;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import topo.api.Unread;
import topo.base.BadInput;
import topo.base.http.Fetcher;
import topo.base.http.Response;
import topo.base.text.Prose;
import topo.pages.page.Block;
import topo.pages.route.Passage;
import topo.pages.route.Routes;

/** Reads the pages of a reference one at a time, by their own links, and says where it stopped short. */
public final class Crawl {
    /** Within the two minutes that an agent's shell allows a command. */
    public static final Duration TIME = Duration.ofSeconds(75);

    /** A site that shows no endpoint in this many pages is not a reference. */
    private static final int PATIENCE = 40;

    private static final int SHOWN = 3;

    private final Site site;
    private final CrawlScope scope;
    private final List<Routes> pages = new ArrayList<>();
    private final Set<String> seen = new HashSet<>();
    private final Set<List<Block>> contents = new HashSet<>();
    private final Deque<URI> promising = new ArrayDeque<>();
    private final Deque<URI> others = new ArrayDeque<>();
    private final List<String> failures = new ArrayList<>();
    private final List<URI> missed = new ArrayList<>();
    private final List<Unread> unread = new ArrayList<>();
    private final List<URI> forbidden = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    public Crawl(Site site, Routes start) {
        this.site = site;
        this.scope = new CrawlScope(site, start);
        seen.add(CrawlScope.key(start.page().url()));
        add(start);
    }

    /** Whether a file's name makes it the way into the pages beside it. */
    public static boolean isIndex(String path) {
        return path.matches("(?is)(.*/)?(_?index|readme|summary|_sidebar|llms|toc|contents)\\.\\w++");
    }

    public PageSet run(int maxPages, Duration time, Consumer<String> progress) {
        if (waiting() > 0) {
            follow(maxPages, time, progress);
        }
        Routes start = pages.get(0);
        if (site.isSaved()) {
            report("The page's menu links to pages that were not saved with it.", scope.unsaved(start.page()));
            List<String> outside = scope.outside(start.page());
            if (!outside.isEmpty()) {
                unread.add(new Unread("The page leads outside its folder. Give a folder that holds it all.", outside));
            }
        }
        if (site.isSaved() && start.declaresAny() && !isIndex(start.name())) {
            // The user chose this page, so the others only show what it lacks.
            report(
                    "Linked pages declare more endpoints. To read them too, give the folder as the source.",
                    pages.stream()
                            .filter(page -> page.passages().stream()
                                    .map(Passage::mention)
                                    .anyMatch(mention ->
                                            mention.isFirm() && !start.seen().contains(mention.key())))
                            .map(page -> page.page().url())
                            .toList());
            return new PageSet(Optional.of(start), List.of(start), unread, warnings);
        }
        return new PageSet(Optional.of(start), pages, unread, warnings);
    }

    private void follow(int maxPages, Duration time, Consumer<String> progress) {
        long deadline = System.nanoTime() + time.toNanos();
        Robots robots = robots();
        Optional<String> stop = Optional.empty();
        for (int asked = 1; waiting() > 0 && stop.isEmpty(); ) {
            Deque<URI> queue = promising.isEmpty() ? others : promising;
            if (!robots.allows(queue.element())) {
                forbidden.add(queue.remove());
            } else if (asked >= maxPages) {
                stop = Optional.of("at the limit of " + Prose.count(maxPages, "page") + " (raise it with --max-pages)");
            } else if (asked >= PATIENCE
                    && pages.stream().allMatch(page -> page.passages().isEmpty())) {
                stop = Optional.of("after " + PATIENCE + " pages with no endpoint");
            } else if (System.nanoTime() + robots.delay().toNanos() >= deadline) {
                stop = Optional.of("at the limit of " + time.toSeconds() + " s");
            } else {
                progress.accept("Reading page " + ++asked + " of " + Math.min(maxPages, asked + waiting() - 1));
                stop = pause(robots.delay()).or(() -> visit(queue));
            }
        }
        stop.ifPresent(why -> report(
                "Stopped short " + why + ", with " + Prose.count(waiting(), "linked page") + " unread.",
                Stream.concat(promising.stream(), others.stream()).toList()));
        report(
                "robots.txt forbids " + Prose.count(forbidden.size(), "linked page") + ", which went unread.",
                forbidden);
        if (!failures.isEmpty()) {
            String reason = Prose.count(failures.size(), "linked page") + " could not be read: "
                    + Prose.some(failures, SHOWN) + ".";
            if (missed.isEmpty()) {
                warnings.add(reason);
            }
            report(reason, missed);
        }
    }

    private void report(String reason, List<URI> urls) {
        if (!urls.isEmpty()) {
            unread.add(new Unread(reason, urls.stream().map(site::name).toList()));
        }
    }

    /** Gives the reason to stop, if there is one; the page then stays in its queue. */
    private Optional<String> visit(Deque<URI> queue) {
        boolean speaksOfApi = !promising.isEmpty();
        URI url = queue.remove();
        try {
            Response answer = site.isSaved() ? site.get(url) : site.fetcher().probe(url);
            if (answer.status() == 429
                    || (answer.status() == 503 && Fetcher.retryAfter(answer).isPresent())) {
                queue.addFirst(url);
                return Optional.of("because the site is rate-limited (HTTP " + answer.status()
                        + Fetcher.retryAfter(answer)
                                .map(wait -> ", retry in " + wait.toSeconds() + " s")
                                .orElse("") + ")");
            }
            boolean isNew = seen.add(CrawlScope.key(answer.url()))
                    || CrawlScope.key(answer.url()).equals(CrawlScope.key(url));
            if (!answer.ok()) {
                failures.add(url + " (HTTP " + answer.status() + ")");
                if (answer.status() != 404 || scope.missesBroken(speaksOfApi)) {
                    missed.add(url);
                }
            } else if (isNew && answer.mediaType().matches("|text/.*|.*(html.*|markdown|octet-stream)")) {
                add(site.read(answer));
            }
        } catch (BadInput failure) {
            failures.add(site.name(url) + " (" + Prose.unstopped(failure.problem()) + ")");
            missed.add(url);
        }
        return Optional.empty();
    }

    private void add(Routes page) {
        if (contents.add(page.page().blocks()) || page.page().blocks().isEmpty()) {
            pages.add(page);
        }
        // A link to one of the API's own endpoints would call it.
        page.passages().stream()
                .map(passage -> passage.mention().target().path())
                .filter(path -> path.names().isEmpty())
                .forEach(path -> seen.add(path.key()));
        for (CrawlScope.Link link : scope.links(page.page())) {
            if (seen.add(CrawlScope.key(link.url()))) {
                (link.promising() ? promising : others).add(link.url());
            }
        }
    }

    /** A missing file allows everything, and a server error nothing. */
    private Robots robots() {
        if (site.isSaved()) {
            return Robots.parse("");
        }
        try {
            Response answer = site.fetcher().probe(site.start().resolve("/robots.txt"));
            if (answer.status() < 500) {
                return Robots.parse(answer.ok() ? answer.text() : "");
            }
            warnings.add("robots.txt gave HTTP " + answer.status() + ", which counts as forbidding every link.");
            return Robots.parse("User-agent: *\nDisallow: /");
        } catch (BadInput failure) {
            warnings.add("robots.txt could not be read: " + failure.problem());
            return Robots.parse("");
        }
    }

    private int waiting() {
        return promising.size() + others.size();
    }

    private static Optional<String> pause(Duration delay) {
        try {
            Thread.sleep(delay.toMillis());
            return Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.of("when interrupted");
        }
    }
}
