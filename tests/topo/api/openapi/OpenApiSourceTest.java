package topo.api.openapi;

import static org.assertj.core.api.Assertions.assertThat;
import static topo.api.openapi.Specs.HEAD;
import static topo.api.openapi.Specs.SMALL;
import static topo.api.openapi.Specs.SWAGGER_HEAD;
import static topo.api.openapi.Specs.load;
import static topo.api.openapi.Specs.posting;
import static topo.api.openapi.Specs.read;
import static topo.api.openapi.Specs.write;
import static topo.api.openapi.Specs.yaml;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import topo.Loopback;
import topo.api.ApiDocument;
import topo.base.Json;

class OpenApiSourceTest {
    @TempDir
    Path dir;

    private static List<String> operations(ApiDocument document) {
        return Operations.of(document.openapi()).stream()
                .map(Operations.Entry::sourceRef)
                .toList();
    }

    @Test
    void countsTheMethodsOf32AndOnlyNotesWebhooksAndCallbacks() {
        ApiDocument document = read(dir, """
            openapi: 3.2.0
            paths:
              /Pots//{id}:fire/?x#y:
                query: {operationId: a, callbacks: {done: {'{$url}': {post: {}}}}}
                additionalOperations: {COPY: {operationId: b}}
            webhooks: {fired: {post: {}}}
            """);

        assertThat(operations(document)).containsExactly("QUERY /Pots//{id}:fire/?x#y", "COPY /Pots//{id}:fire/?x#y");
        assertThat(String.join("\n", document.warnings()))
                .contains("callbacks are not counted", "1 webhook not counted");
    }

    @Test
    void aBrokenPartIsNamedAndTheRestKept() {
        ApiDocument document = read(dir, HEAD + """
            paths:
              /a: {get: nonsense, put: {operationId: same, parameters: [7, {name: x}, {name: y, in: Query}]}}
              /b: {GET: {operationId: same}, post: {}}
              /c: ~
            """);

        assertThat(operations(document)).containsExactly("PUT /a", "POST /b", "GET /b");
        assertThat(document.openapi().at("/paths/~1a/put/parameters")).isEqualTo(yaml("[{name: y, in: query}]"));
        assertThat(document.warnings())
                .contains(
                        "GET /a: it is not an object, and is left out.",
                        "/c: it is empty, and is left out.",
                        "PUT /a: a parameter with no name is left out.",
                        "POST /b: no operationId.",
                        "GET /b: duplicate operationId same, first used by PUT /a.");
    }

    @Test
    void versionsThatYamlTakesForNumbersStayText() {
        JsonNode openapi = read(dir, "openapi: 3.0\ninfo: {version: 1.10}").openapi();

        assertThat(openapi.path("openapi").textValue()).isEqualTo("3.0.0");
        assertThat(openapi.at("/info/version").textValue()).isEqualTo("1.10");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true,API.JSON",
        "UTF-16LE,true,my api",
        "UTF-16BE,false,api.txt",
        "UTF-16LE,false,api.yml",
        "windows-1252,false,api"
    })
    void aFileAsPeopleSaveItGivesTheCleanFilesDocument(String charset, boolean mark, String name) throws IOException {
        String text = posting("{description: Café – 5 €, maximum: 123456789012345678901234567890.10}");
        JsonNode clean = read(dir, text).openapi();

        for (String form : List.of(text, Json.pretty(clean))) {
            String saved = (mark ? "\uFEFF" : "") + form.replace("\n", "\r\n");
            Path file = Files.write(dir.resolve(name), saved.getBytes(Charset.forName(charset)));
            assertThat(Json.compact(load(file).openapi()))
                    .isEqualTo(Json.compact(clean))
                    .contains("Café – 5 €", "123456789012345678901234567890.10");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "servers: [{url: /v1}]|/v1",
                "servers: [{url: '../{stage}/'}]|/{stage}",
                "servers: [{url: .}]|/specs",
                "tags: []|''"
            })
    void aRelativeServerStartsFromTheSpecsUrl(String servers, String path) {
        try (Loopback site = new Loopback().serve("/specs/api", "text/plain", SMALL + servers)) {
            assertThat(load(site.url("/specs/api"))
                            .openapi()
                            .at("/servers/0/url")
                            .asText())
                    .isEqualTo(site.origin() + path);
        }
    }

    @Test
    void aFenceACommentOrAStrayByteSpoilsNothingElse() throws IOException {
        JsonNode clean = read(dir, posting("{title: Très été}")).openapi();
        String json = Json.pretty(clean);
        Path stray = write(dir, "stray.yaml", posting("{title: Très été}") + "# ");
        Files.write(stray, new byte[] {(byte) 0xE9}, StandardOpenOption.APPEND);

        assertThat(read(dir, "```json\n" + json + "```\n").openapi()).isEqualTo(clean);
        assertThat(read(dir, "// generated\n" + json).openapi()).isEqualTo(clean);
        assertThat(load(stray).openapi()).isEqualTo(clean);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "openapi: 3.0.3\npaths: {/a: {}, /a: {}}",
                "{\"openapi\": \"3.0.3\", \"paths\": {\"/a\": {}, \"/a\": {}}}"
            })
    void aRepeatedKeyIsNotLostInSilence(String text) {
        assertThat(read(dir, text).warnings()).anyMatch(warning -> warning.contains("the key /a is repeated"));
    }

    @Test
    void swaggerWithNoHostTakesTheUrlsAndAFileHasNone() {
        String text = SWAGGER_HEAD + "basePath: /v2";
        try (Loopback site = new Loopback().serve("/api", "text/plain", text)) {
            assertThat(load(site.url("/api")).openapi().at("/servers/0/url").asText())
                    .isEqualTo(site.origin() + "/v2");
        }
        assertThat(read(dir, text).openapi().at("/servers/0/url").asText()).isEqualTo("/v2");
    }
}
