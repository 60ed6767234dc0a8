package topo.source;

import static org.assertj.core.api.Assertions.assertThat;
import static topo.api.openapi.Specs.SMALL;
import static topo.api.openapi.Specs.load;
import static topo.api.openapi.Specs.posting;
import static topo.api.openapi.Specs.write;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import topo.Loopback;
import topo.Scripts;
import topo.base.Json;

class FetchSpecTest {
    @TempDir
    Path dir;

    private Scripts.Result fetch(Object source, Object... more) {
        return Scripts.run(
                "fetch_spec",
                Stream.concat(Stream.of(source, "--dir", dir), Stream.of(more)).toArray());
    }

    @Test
    void writesASpecThatReadsBackTheSameAndReportsFindings() {
        Path source = write(dir, "api.yaml", SMALL.replace("title", "titel"));
        JsonNode result = fetch(source, "--json").ok().json();

        assertThat(result.path("kind").asText()).isEqualTo("openapi");
        assertThat(result.path("endpoint_count").asInt()).isEqualTo(1);
        assertThat(Json.texts(result.path("warnings"))).anyMatch(warning -> warning.contains("info.title is missing"));
        assertThat(load(result.path("spec").asText()).openapi())
                .isEqualTo(load(source).openapi());
    }

    @Test
    void outWritesOnlyThereAndNeverOverTheSource() {
        Path source = write(dir, "api.yaml", SMALL);
        fetch(source, "--out", "whole.json").ok();

        assertThat(dir.resolve("whole.json")).exists();
        assertThat(dir.resolve(".mcp-topo")).doesNotExist();
        assertThat(fetch(source, "--out", source).refusal()).contains("it is the source");
        assertThat(source).hasContent(SMALL);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        package.json | {"name": "shop", "version": "1.0.0"} | package manifest | give the folder
        a.json | {"info": {"_postman_id": "1"}, "item": []} | Postman collection | Convert it
        a.yaml | asyncapi: 3.0.0 | AsyncAPI | spec of the HTTP API
        events | asyncapi: 3.0.0 | AsyncAPI | spec of the HTTP API
        schema | type Query { pot: Pot } | GraphQL schema | REST API
        a.graphql | type Pot { id: ID } | GraphQL schema | REST API
        a.json | {"data": {"__schema": {}}} | GraphQL introspection | REST API
        a.json | '' | it is empty | Give an OpenAPI spec
        a.yaml | An API for pots | plain text | Give an OpenAPI spec
        a.json | {"hello": 1} | Its keys are hello | Give an OpenAPI spec
        a.json | {"openapi": "3.0.0", "paths": { | not valid JSON at line 1 | Mend the JSON
        a.yaml | openapi: 4.0.0 | version, 4.0.0 | OpenAPI 3.x
        a.pdf | %PDF-1.7 | a PDF | Markdown
        """)
    void saysWhatAFileIsAndWhatToGiveInstead(String name, String text, String cause, String remedy) {
        assertThat(fetch(write(dir, name, text)).refusal()).contains(name, cause, remedy);
        assertThat(dir.resolve(".mcp-topo")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({
        "a chat API with channels and/or threads,description alone",
        "my specs/missing api.yaml,no such file",
        "kiln.example.com/openapi.json,https://",
        "git@kiln.example:shop.git,clone it"
    })
    void saysWhatWasGivenInPlaceOfASource(String source, String message) {
        assertThat(fetch(source).refusal()).contains(message);
    }

    @Test
    void eachFailureOnTheWebHasItsOwnMessage() {
        try (Loopback site = new Loopback()) {
            site.hang("/hang")
                    .drip("/drip")
                    .status("/401", 401)
                    .status("/403", 403)
                    .status("/500", 500);
            site.redirect("/a", "/b").redirect("/b", "/end").serve("/end", "application/json", "{\"hello\": 1}");
            site.redirect("/moved", "/gone").redirect("/loop", "/loop");

            assertThat(fetch(site.url("/hang"), "--timeout", 0.1).refusal()).contains("timed out", "--timeout");
            assertThat(fetch(site.url("/drip"), "--timeout", 0.1).refusal()).contains("timed out");
            assertThat(fetch(site.url("/401")).refusal()).contains("401", "authentication", "--header");
            assertThat(fetch(site.url("/403")).refusal()).contains("403", "forbidden", "--header");
            assertThat(fetch(site.url("/500")).refusal()).contains("server error");
            assertThat(fetch(site.url("/a")).refusal()).contains("redirects to " + site.url("/end"), "not an OpenAPI");
            assertThat(fetch(site.url("/moved")).refusal())
                    .contains(site.url("/gone").toString(), "not found");
            assertThat(fetch(site.url("/loop")).refusal()).contains("loop");
        }
    }

    @Test
    void aRedirectThatEndsWellNamesTheFinalUrlAndResolvesFromIt() {
        try (Loopback site = new Loopback()) {
            site.redirect("/api", "/v2/api").serve("/v2/api", "text/html", posting("{$ref: pot.yaml}"));
            site.serve("/v2/pot.yaml", "text/yaml", "title: Found");

            assertThat(fetch(site.url("/api")).ok().out()).contains("redirects to " + site.url("/v2/api"));
            assertThat(dir.resolve(Snapshot.FILE)).content().contains("Found");
        }
    }
}
