package topo.pages;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import topo.Scripts.Result;

class UnreadPagesTest extends Served {
    private static final String BOATS = "## GET /boats\n## POST /boats\n## GET /boats/<Boat ID>\n\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        '## /tides'                                        | /tides
        '## More\\n\\n- `/boats/{id}/crew` - Who is aboard' | /boats/{id}/crew
        '## COPY /boats/{id}'                              | COPY /boats/{id}
        Sink one by DELETE, at `/boats/{id}`.              | DELETE /boats/{id}
        You may also call DELETE /boats/{id} to sink one.  | DELETE /boats/{id}
        """)
    void textThatGaveNoEndpointIsNamed(String text, String named) {
        Result result = fetch(save("api.md", BOATS + text.replace("\\n", "\n")));
        assertThat(unread(result)).containsExactly("api.md");
        assertThat(result.json().at("/unread/0/reason").asText()).contains(named);
    }

    @Test
    void aPathsHeadingTakesTheMethodOfAnExampleElsewhere() {
        Result result =
                fetch(save("api.md", BOATS + "## Usage\n```\ncurl -X POST https://h.test/tides\n```\n## /tides"));
        assertThat(routes(result)).contains("post /tides");
        assertThat(unread(result)).isEmpty();
    }

    @Test
    void aMethodMayBeCalledARequest() {
        assertThat(routes(fetch(save("api.md", BOATS + "## Tides\n\n`PUT` request to `/tides`"))))
                .contains("put /tides");
    }

    @Test
    void aWholePageIsSilent() {
        assertThat(unread(fetch(save("api.md", BOATS + """
            First call GET /boats, then GET /boats/7.

            ## /etc/harbour.conf

            It names two folders.

            - `/srv/logs` - Where logs go

            ## Changelog

            - Removed DELETE /rafts
            """)))).isEmpty();
    }

    @Test
    void examplesAloneAreNoProofOfAWholeApi() {
        String examples = "```\ncurl https://h.test/a\ncurl https://h.test/b\ncurl https://h.test/c\n```";
        assertThat(unread(fetch(save("api.md", examples)))).containsExactly("api.md");
    }

    @Test
    void aPageThatAPlugInFillsIsUnread() {
        save("docs/boats.md", BOATS);
        save("docs/quays.rst", ".. autoflask:: harbour:app");
        assertThat(unread(fetch(root.resolve("docs")))).containsExactly("quays.rst");
    }

    @Test
    void aBrokenLinkCountsOnlyIfItSpeaksOfTheApi() {
        page("/docs/", "<h2>GET /boats</h2><a href=team>Team</a><a href=quays>Quays API</a><a href=c>C</a>");
        site.status("/docs/c", 403);
        assertThat(unread(fetch("/docs/")))
                .containsExactly(
                        site.url("/docs/quays").toString(), site.url("/docs/c").toString());
    }

    @Test
    void aSavedIndexNamesWhatLiesOutsideItsFolder() {
        save("docs/boats.md", BOATS);
        save("api/quays.md", "## GET /quays");
        Result result = fetch(save("docs/index.md", "[Boats](boats.md), [Quays](../api/quays.md), [Us](../us.md)"));

        assertThat(routes(result)).doesNotContain("get /quays");
        assertThat(unread(result)).containsExactly("../api/quays.md");
    }

    @Test
    void aSavedPageNamesTheRestOfItsMenu() {
        String menu = "<a href=%s>A</a><a href=%s>B</a><a href=%s>C</a>"
                .formatted(site.url("/api/a"), site.url("/api/b"), site.url("/api/c"));
        assertThat(unread(fetch(save("a.html", "<nav>" + menu + "</nav><h2>GET /a</h2>"))))
                .hasSize(3);
        assertThat(site.requests()).isEmpty();
    }

    @Test
    void twoApisOnOneOriginAreListedOrToldApart() {
        page("/docs/", "<a href=boats>Boats API</a> <a href=buses>Buses API</a>");
        page("/docs/boats", "<p>Base URL: https://boats.test</p><h2>GET /trips</h2><a href=buses>Buses</a>");
        page("/docs/buses", "<p>Base URL: https://buses.test</p><h2>GET /stops</h2>");
        assertThat(fetch("/docs/").refusal()).contains("2 APIs", "boats.test in " + site.url("/docs/boats"));

        Result boats = fetch("/docs/boats");
        assertThat(routes(boats)).containsExactly("get /trips");
        assertThat(warnings(boats)).contains("another API, at buses.test");
    }

    @Test
    void aFolderWithNoIndexHasNoApiOfItsOwn() {
        save("docs/boats.md", "Base URL: https://boats.test\n\n## GET /trips");
        save("docs/buses.md", "Base URL: https://buses.test\n\n## GET /stops");
        assertThat(fetch(root.resolve("docs")).refusal()).contains("boats.test in boats.md, buses.test in buses.md");
    }

    @Test
    void eachPageKeepsItsOwnBasePathOnOneHost() {
        save("docs/boats/index.md", "Base URL: https://city.test/boats/v1");
        save("docs/boats/trips.md", "## GET /trips");
        save("docs/buses/index.md", "Base URL: https://city.test/buses/v2\n\n## GET /trips");
        Result result = fetch(root.resolve("docs"));

        assertThat(routes(result)).containsExactlyInAnyOrder("get /boats/v1/trips", "get /buses/v2/trips");
        assertThat(written(result)).contains("\"url\": \"https://city.test\"");
    }

    @Test
    void htmlNestedWithoutEndIsRefused() {
        assertThat(fetch(save("deep.html", "<div>".repeat(200_000) + "<h2>GET /boats</h2>"))
                        .refusal())
                .contains("nested over the limit of 10,000");
        assertThat(routes(fetch(save("long.html", "<div><p><br></div>".repeat(11_000) + "<h2>GET /boats</h2>"))))
                .containsExactly("get /boats");
    }
}
