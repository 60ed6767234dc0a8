package topo.pages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import topo.Loopback;
import topo.Scripts.Result;
import topo.base.http.Fetcher;
import topo.pages.page.WebPage;
import topo.pages.route.Routes;
import topo.pages.site.Crawl;
import topo.pages.site.Site;

class CrawlTest extends Served {
    private static final String START = "<h2>GET /boats</h2><a href=a>A</a> <a href=b>B</a>";

    @Test
    void readsEachPageOfALoopOnce() {
        page("/docs/", START);
        page("/docs/a", "<h2>GET /a</h2><a href=b#top>B</a><a href=index.html>Home</a>");
        page("/docs/b", "<h2>GET /b</h2><a href=a>A</a><a href=/docs/>Home</a>");
        assertThat(routes(fetch("/docs/"))).containsExactly("get /boats", "get /a", "get /b");
        assertThat(site.targets()).containsExactly("/docs/", "/robots.txt", "/docs/a", "/docs/b");
    }

    @Test
    void staysInTheReference() {
        try (Loopback other = new Loopback()) {
            page(
                    "/docs/",
                    "<h2>GET /docs/reset</h2><a href=/shop>Shop</a><a href=de/a>Deutsch</a><a href=logo.png>Logo</a>"
                            + "<a href=logout>Leave</a><a href=reset>Try it</a><a href='" + other.url("/docs/a")
                            + "'>API</a>");
            fetch("/docs/").ok();
            assertThat(site.targets()).containsExactly("/docs/");
            assertThat(other.requests()).isEmpty();
        }
    }

    @Test
    void resolvesLinksFromWhereARedirectEnds() {
        site.redirect("/old", "/docs/").redirect("/docs/a", "/docs/b");
        page("/docs/", START);
        page("/docs/b", "<h2>GET /b</h2>");
        assertThat(routes(fetch("/old"))).containsExactly("get /boats", "get /b");
    }

    @Test
    void followsAnIndexInMarkdownServedOrSaved() {
        String index = "# Harbour\n- [Boats](ref/boats.md): all about boats";
        site.serve("/llms.txt", "text/plain", index).serve("/ref/boats.md", "text/markdown", "## GET /boats");
        save("ref/boats.md", "## GET /boats");
        assertThat(routes(fetch("/llms.txt"))).containsExactly("get /boats");
        assertThat(routes(fetch(save("index.md", index)))).containsExactly("get /boats");
    }

    @Test
    void honoursRobotsTxt() {
        page("/docs/", START);
        page("/docs/b", "<h2>GET /b</h2>");
        site.serve(
                "/robots.txt",
                "text/plain",
                "User-agent: other\nDisallow: /\n\nUser-agent: *\nDisallow: /docs/*\nAllow: /docs/b$");
        Result result = fetch("/docs/");
        assertThat(routes(result)).containsExactly("get /boats", "get /b");
        assertThat(warnings(result)).contains("robots.txt forbids 1 linked page");
        assertThat(site.targets()).doesNotContain("/docs/a");
    }

    @Test
    void stopsAtThePageLimitAndSaysSo() {
        site.otherwise(exchange -> {
            int n = site.requests().size();
            Loopback.reply(
                    exchange, 200, ("<html><h2>GET /p" + n + "</h2><a href=?p=" + n + ">Next</a>").getBytes(UTF_8));
        });
        Result result = fetch("/docs/", "--max-pages", 3);
        assertThat(routes(result)).hasSize(3);
        assertThat(warnings(result)).contains("Stopped short at the limit of 3 pages", "--max-pages");
        assertThat(unread(result)).containsExactly(site.url("/docs/?p=4").toString());
    }

    @Test
    void stopsAtTheTimeLimitAndShowsProgress() {
        URI url = site.url("/docs/");
        Site home = new Site(url, new Fetcher(url));
        Routes start = Routes.of(WebPage.parse(url, "docs", START));
        List<String> progress = new ArrayList<>();
        new Crawl(home, start).run(9, Crawl.TIME, progress::add);
        assertThat(progress).containsExactly("Reading page 2 of 3", "Reading page 3 of 3");

        site.serve("/robots.txt", "text/plain", "User-agent: mcp-topo\nCrawl-delay: 600");
        assertThat(new Crawl(home, start)
                        .run(9, Duration.ofSeconds(60), progress::add)
                        .unread())
                .singleElement()
                .asString()
                .contains("limit of 60 s", "2 linked pages unread");
    }

    @Test
    void waitsAsAskedAndStopsWhenTheWaitIsLong() {
        AtomicInteger asked = new AtomicInteger();
        page("/docs/", START + "<a href=c>C</a>");
        site.status("/docs/b", 429, "Retry-After", "3600")
                .on(
                        "/docs/a",
                        exchange -> Loopback.reply(
                                exchange,
                                asked.getAndIncrement() == 0 ? 429 : 200,
                                "<h2>GET /a</h2>".getBytes(UTF_8),
                                "Retry-After",
                                "0"));
        Result result = fetch("/docs/");
        assertThat(routes(result)).containsExactly("get /boats", "get /a");
        assertThat(warnings(result)).contains("rate-limited (HTTP 429, retry in 3600 s)");
        assertThat(site.targets()).doesNotContain("/docs/c");
    }

    @Test
    void goesOnPastPagesThatFail() {
        page("/docs/", START + "<a href=c>C</a>");
        site.status("/docs/a", 403).hang("/docs/c");
        assertThat(warnings(fetch("/docs/", "--timeout", 2)))
                .contains("3 linked pages could not be read", "HTTP 403", "HTTP 404", "timed out");
    }

    @Test
    void readsCharsetsFromTheHeaderOrThePage() {
        byte[] page =
                "<html><meta charset=Shift_JIS><h2>GET /boats</h2><p>船の一覧</p>".getBytes(Charset.forName("Shift_JIS"));
        site.serve("/meta", 200, page, "Content-Type", "text/html")
                .serve(
                        "/header",
                        200,
                        "<h2>GET /boats</h2><p>Лодки</p>".getBytes(Charset.forName("KOI8-R")),
                        "Content-Type",
                        "text/html; charset=koi8-r");
        assertThat(written(fetch("/meta"))).contains("船の一覧");
        assertThat(written(fetch("/header"))).contains("Лодки");
    }

    @Test
    void readsAZippedPageOverTwoMegabytesToItsEnd() throws IOException {
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(zipped)) {
            out.write(
                    ("<html><h2>GET /first</h2><p>" + "word ".repeat(500_000) + "<h2>GET /last</h2>").getBytes(UTF_8));
        }
        site.serve("/docs", 200, zipped.toByteArray(), "Content-Encoding", "gzip");
        assertThat(routes(fetch("/docs"))).containsExactly("get /first", "get /last");
    }
}
