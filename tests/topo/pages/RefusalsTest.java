package topo.pages;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class RefusalsTest extends Served {
    @AfterEach
    void writesNothing() {
        assertThat(root).isEmptyDirectory();
    }

    @Test
    void namesEachStatus() {
        site.status("/401", 401).status("/403", 403).status("/429", 429, "Retry-After", "900");
        assertThat(fetch("/401").refusal()).contains("HTTP 401", "--header");
        assertThat(fetch("/403").refusal()).contains("HTTP 403", "--header");
        assertThat(fetch("/404").refusal()).contains("HTTP 404");
        assertThat(fetch("/429").refusal()).contains("HTTP 429", "900 s");
    }

    @Test
    void givesUpOnAPageThatNeverComes() {
        site.hang("/docs");
        assertThat(fetch("/docs", "--timeout", 0.2).refusal()).contains("timed out", "--timeout");
    }

    @Test
    void refusesALoginPageAndFollowsNoneOfItsLinks() {
        site.redirect("/docs", "/session");
        page("/session", "<form><input name=user><input type=password></form><a href=/api>API</a>");
        assertThat(fetch("/docs").refusal()).contains("login page", "--header");
        assertThat(site.targets()).containsExactly("/docs", "/session");
    }

    @Test
    void refusesAMarketingPageEvenWithARequestOnIt() {
        page(
                "/",
                "<h1>Ship faster</h1><p>Get started today. Post anywhere.</p><pre>curl"
                        + " https://api.boats.test/boats</pre>");
        assertThat(fetch("/").refusal())
                .contains("no endpoints", "Ship faster", "marketing", "Give the page that lists");
        page("/", "<h1>Ship faster</h1><pre>POST /v1/boats</pre><p>Trusted by sailors. Start your free trial.</p>");
        assertThat(fetch("/").refusal()).contains("marketing", "POST /v1/boats");
    }

    @Test
    void refusesAnEmptyShell() {
        page("/docs", "<div id=root></div><noscript>Turn on JavaScript</noscript><script src=/app.js></script>");
        assertThat(fetch("/docs").refusal()).contains("JavaScript shell", "save it");
        assertThat(site.targets()).doesNotContain("/app.js");
    }

    @Test
    void refusesAPdfAndACheckForRobots() {
        site.serve("/guide", "application/pdf", "%PDF-1.7");
        site.serve("/docs", "text/html", "<html><title>Just a moment...</title>");
        assertThat(fetch("/guide").refusal()).contains("PDF", "Markdown");
        assertThat(fetch("/docs").refusal()).contains("check for robots");
    }

    @Test
    void doesNotGuessTheMethodOfAPath() {
        page("/docs", "<h2>/boats</h2><p>All about boats.</p>");
        assertThat(fetch("/docs").refusal()).contains("paths with no method: /boats");
    }
}
