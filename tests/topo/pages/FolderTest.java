package topo.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import topo.Scripts;
import topo.Scripts.Result;

class FolderTest extends Served {
    private static final String APP = """
        const app = require('express')();
        app.get('/health', (req, res) => res.json({}));
        app.listen(80);
        """;

    private Result folder() {
        return fetch(root.resolve("docs"));
    }

    @Test
    void readsEveryFormatAndNamesEachPageFromTheFolder() {
        save("docs/README.md", "# Harbour API");
        save("docs/api/boats.mdx", "<Endpoint method={\"get\"} path={\"/boats\"} />");
        save("docs/api/changes.rst", "GET /changes\n============\n");
        save("docs/api/quays.html", "<h2>GET /quays</h2>");
        save("docs/conf.py", "def setup(app):\n    pass\n");
        Result result = folder();

        assertThat(routes(result)).containsExactly("get /boats", "get /changes", "get /quays");
        assertThat(unread(result)).isEmpty();
        assertThat(written(result)).contains("\"Harbour API\"", "\"api/quays.html\"");
    }

    @Test
    void isASourceForAPlanAndTellsOfAChangedPage() {
        save("docs/boats.md", "## GET /boats");
        Scripts.run("draft_design", root.resolve("docs"), "--name", "boats", "--plan", "--dir", root)
                .ok();
        save("docs/boats.md", "## GET /ships");

        assertThat(Scripts.run("count_endpoints", root.resolve("docs"), "--dir", root)
                        .ok()
                        .err())
                .contains("docs/boats.md has changed");
    }

    @Test
    void leavesOutHistoryCopiesAndWhatGuidesSay() throws IOException {
        save("docs/index.md", "# Harbour");
        save("docs/CHANGELOG.md", "## DELETE /rafts");
        save("docs/api/boats.md", "## GET /boats");
        save("docs/de/api/boats.md", "## GET /boote");
        save("docs/guides/mail.md", "The base URL is https://mail.test/v9");
        save("docs/guides/hooks.md", "```\nPOST /hook\n```");
        save("docs/guides/install.md", "Run it.");
        save("docs/guides/backup.md", "Copy it.");
        Files.createSymbolicLink(root.resolve("docs/api/linked.md"), save("private.md", "## GET /private"));
        Result result = folder();

        assertThat(routes(result)).containsExactly("get /boats");
        assertThat(unread(result)).containsExactly("guides/hooks.md");
        assertThat(warnings(result)).contains("translations or other versions: de/");
        assertThat(written(result)).doesNotContain("mail.test");
    }

    @Test
    void ofSeveralVersionsTheNewestIsRead() {
        save("docs/index.md", "# Harbour");
        save("docs/versions.md", "There are two.");
        save("docs/v2.9/boats.md", "## GET /rafts");
        save("docs/v2.10/boats.md", "## GET /boats");

        assertThat(routes(folder())).containsExactly("get /boats");
        assertThat(warnings(folder())).contains("other versions: v2.9/");
    }

    @Test
    void aGuidesRequestIsReportedOnlyIfItStartsAsTheApisDo() {
        save("docs/index.md", "# Harbour");
        save("docs/api/boats.md", "abcdefghijkl".replaceAll(".", "## GET /v1/$0\n"));
        save("docs/hooks/hooks.md", "```\nPOST /your-hook\n```");
        save("docs/proxy/proxy.md", "- GET /admin/*\n- GET /img/*\n- GET /css/*");
        save("docs/tides/tides.md", "```\nGET /v1/tides\n```");

        assertThat(routes(folder())).hasSize(12);
        assertThat(unread(folder())).containsExactly("tides/tides.md");
    }

    @Test
    void aProgramWithItsDocsIsCodeAndADocsSiteWithALittleCodeIsDocs() {
        save("docs/package.json", "{\"dependencies\": {\"express\": \"4\"}}");
        save("docs/app.js", APP);
        save("docs/README.md", "## GET /health\n## GET /boats\n## GET /quays");
        save("docs/LICENSE.md", "Free.");
        save("docs/CONTRIBUTING.md", "Welcome.");
        assertThat(routes(folder())).containsExactly("get /health");
        assertThat(warnings(folder())).contains("read as code", "3 endpoints");

        save("docs/tides.md", "## GET /tides");
        assertThat(routes(folder())).hasSize(4);
        assertThat(warnings(folder())).contains("read as docs");
    }

    @Test
    void oneWithNoEndpointIsRefusedAndOffersItsSpec() {
        save("docs/README.md", "# Harbour");
        save("docs/openapi.json", SPEC);
        assertThat(folder().refusal()).contains("no endpoints are documented in its 1 page", "openapi.json");
    }

    @Test
    void anIndexLeadsToItsPagesAndAnotherPageOnlyNamesThem() {
        String links = "## GET /ping\n\nSee [boats](boats) and [help](help.md).";
        save("docs/boats.md", "## GET /boats");
        save("docs/help.md", "Write to us.");
        Result index = fetch(save("docs/README.md", links));
        assertThat(routes(index)).containsExactly("get /ping", "get /boats");
        assertThat(unread(index)).isEmpty();

        Path other = save("docs/ping.md", links);
        assertThat(routes(fetch(other))).containsExactly("get /ping");
        assertThat(unread(fetch(other))).containsExactly("boats.md");
    }
}
