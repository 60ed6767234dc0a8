package topo.pages;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import topo.api.ApiDocument;
import topo.api.reader.ApiReader;
import topo.base.Json;

class AccessTest {
    @Test
    void aBaseUrlThatIsStatedApartGoesInServers() {
        JsonNode openapi = read(
                "## Base URL\n`https://api.boats.test/v2/`\n## GET /boats\n## GET https://api.boats.test/v2/docks");
        assertThat(openapi.at("/servers/0/url").asText()).isEqualTo("https://api.boats.test/v2");
        assertThat(Pages.routes(openapi)).containsExactly("get /boats", "get /docks");
    }

    @Test
    void aPrefixThatThePathsRepeatIsNotDoubled() {
        JsonNode openapi = read("Base URL: https://boats.test/v2\n## GET /v2/boats");
        assertThat(openapi.at("/servers/0/url").asText()).isEqualTo("https://boats.test");
        assertThat(Pages.routes(openapi)).containsExactly("get /v2/boats");
    }

    @Test
    void examplesShowTheBaseUrlWithoutTheirCredentials() {
        JsonNode openapi = read("## GET /boats/:id\n```\ncurl https://me:pw@boats.test/api/boats/4\n```");
        assertThat(openapi.at("/servers/0/url").asText()).isEqualTo("https://boats.test/api");
    }

    @Test
    void findsEachKindOfScheme() {
        assertThat(schemes("Send `Authorization: Bearer TOKEN`.")).containsExactly("bearer");
        assertThat(schemes("Use HTTP Basic authentication.")).containsExactly("basic");
        assertThat(schemes("Put the key in the `X-Api-Key` header.")).containsExactly("x_api_key");
        assertThat(schemes("Add `?api_key=KEY` to the address.")).containsExactly("api_key");
        assertThat(schemes("Send `Authorization: Token abc`.")).containsExactly("authorization");
        assertThat(schemes("Retry with an `Idempotency-Key` header.")).isEmpty();
    }

    @Test
    void aKeyAndItsSignatureGoTogether() {
        ApiDocument document =
                Pages.read("## Authentication\n- API-KEY: your key\n- SIGNATURE: an HMAC\n## GET /boats");
        assertThat(Json.compact(document.openapi().path("security"))).isEqualTo("[{\"api_key\":[],\"signature\":[]}]");
        assertThat(document.warnings()).anyMatch(line -> line.startsWith("How is each request signed?"));
    }

    @Test
    void credentialsAreNotParametersAndAnOpenEndpointNeedsNone() {
        JsonNode openapi = read("## GET /boats\n"
                + "```\n"
                + "curl -H 'X-Api-Key: k' https://b.test/boats\n"
                + "```\n"
                + "## GET /ping\n"
                + "No authentication required.");
        assertThat(openapi.at("/paths/~1boats/get").has("parameters")).isFalse();
        assertThat(openapi.at("/paths/~1boats/get").has("security")).isFalse();
        assertThat(openapi.at("/paths/~1ping/get/security").toString()).isEqualTo("[]");
    }

    @Test
    void anAddressBesideTheEndpointsIsNotTheirBase() {
        assertThat(Pages.read("Its own account of the API is served at https://h.test/api/about\n\n## GET /api/boats")
                        .openapi()
                        .at("/servers/0/url")
                        .asText())
                .isEqualTo("https://h.test");
    }

    @Test
    void thinDocsGiveQuestionsAndNoGuesses() {
        ApiDocument document = Pages.read("## POST /boats\n## /docks\nAll about docks.");
        List<String> questions = ApiReader.read(document.openapi()).questions(List.of("POST /boats"));
        assertThat(document.openapi().has("servers")).isFalse();
        assertThat(document.openapi().has("security")).isFalse();
        assertThat(questions)
                .map(question -> question.substring(0, question.indexOf('?')))
                .containsExactly(
                        "What is the base URL",
                        "How are requests authenticated",
                        "Are endpoints missing",
                        "Do these take a body",
                        "What do these return",
                        "What do these do");
        assertThat(document.warnings()).contains(questions.get(0), questions.get(3));
        assertThat(document.unread()).singleElement().asString().contains("Which methods", "/docks");
    }

    private static List<String> schemes(String words) {
        return Json.keys(read("## Authentication\n" + words + "\n## GET /boats").at("/components/securitySchemes"));
    }

    private static JsonNode read(String page) {
        return Pages.read(page).openapi();
    }
}
