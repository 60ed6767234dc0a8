package topo.runtime.request;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Base64;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import topo.Loopback;
import topo.runtime.Previews;
import topo.runtime.result.Result;

class CredentialsTest {
    private static final String KEY = "Zq9/key+Wv7=";
    private static final Map<String, String> ALL =
            Map.of("SHOP_API_KEY", KEY, "SHOP_TOKEN", "Zq9-token\n", "SHOP_USERNAME", "Zq9-user", "SHOP_PASSWORD", "x");

    private final Loopback api = new Loopback().status("/t", 204);

    @AfterEach
    void stop() {
        api.close();
    }

    private Previews guarded(String security) {
        return Previews.of("GET /t", "'security': " + security, """
            'components': {'securitySchemes': {'token': {'type': 'http', 'scheme': 'bearer'},
              'key': {'type': 'apiKey', 'in': 'query', 'name': 'k'},
              'login': {'type': 'http', 'scheme': 'basic'}}}\
            """, "");
    }

    private String sent(Previews preview, Map<String, String> environment) {
        preview.with(environment).sendingTo(api).result("{}");
        Loopback.Request request = api.requests().get(api.requests().size() - 1);
        return (request.target() + " " + request.header("Authorization")).strip();
    }

    @Test
    void usesTheFirstWayWhoseVariablesAreSet() {
        Previews preview = guarded("[{}, {'token': [], 'key': []}, {'login': []}]");
        assertThat(sent(preview, ALL)).isEqualTo("/t?k=Zq9%2Fkey%2BWv7%3D Bearer Zq9-token");
        assertThat(sent(preview, Map.of("SHOP_TOKEN", "t", "SHOP_USERNAME", "u")))
                .isEqualTo("/t Basic dTo=");
        assertThat(sent(preview, Map.of())).isEqualTo("/t");
        assertThat(sent(guarded("[]"), ALL)).isEqualTo("/t");
    }

    @Test
    void fillsUndeclaredCredentialsAndTheFallbackToken() {
        assertThat(sent(Previews.of("GET /t", ""), ALL)).isEqualTo("/t Bearer Zq9-token");
        assertThat(sent(Previews.of("GET /t", "'parameters': [{'name': 'api_key', 'in': 'query'}]"), ALL))
                .isEqualTo("/t?api_key=Zq9%2Fkey%2BWv7%3D");
    }

    @Test
    void showsEachAsItsVariable() {
        String shown = guarded("[{'token': [], 'key': []}]")
                .with(ALL)
                .call(Previews.json("{}"))
                .text();
        assertThat(shown)
                .contains("/t?k=${SHOP_API_KEY}", "Bearer ${SHOP_TOKEN}")
                .doesNotContain("Zq9");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "200 application/json",
                "200 text/plain",
                "200 text/event-stream",
                "200 image/png",
                "401 application/json",
                "302 text/html"
            })
    void hidesWhatTheApiEchoes(String answer) {
        String pair = Base64.getEncoder().encodeToString("Zq9-user:x".getBytes(UTF_8));
        api.on("/t", exchange -> {
            String echo = exchange.getRequestURI() + " "
                    + exchange.getRequestHeaders().getFirst("Authorization");
            String body = "{\"" + KEY.replace("/", "\\/") + "\": \"" + echo + " Zq9\\u002dtoken next\"}";
            Loopback.reply(
                    exchange,
                    Integer.parseInt(answer.substring(0, 3)),
                    ((answer.endsWith("stream") ? "data: " : "") + body).getBytes(UTF_8),
                    "Content-Type",
                    answer.substring(4),
                    "Location",
                    "mailto:" + exchange.getRequestURI());
        });
        Result result =
                guarded("[{'key': [], 'login': []}]").with(ALL).sendingTo(api).call(Previews.json("{}"));
        assertThat(result.text()).contains("k=${SHOP_API_KEY}").doesNotContain("Zq9", "Wv7", pair, "ne${");
        assertThat(result.blob()).isNull();
    }

    @Test
    void namesTheVariablesAfterA401() {
        api.status("/t", 401);
        assertThat(guarded("[{'token': []}]").sendingTo(api).error("{}")).contains("HTTP 401", "SHOP_TOKEN (not set)");
    }

    @Test
    void refusesACredentialThatBreaksItsHeaderWithoutQuotingIt() {
        assertThat(guarded("[{'token': []}]")
                        .with(Map.of("SHOP_TOKEN", "Zq9\nWv7"))
                        .sendingTo(api)
                        .error("{}"))
                .contains("SHOP_TOKEN holds a character")
                .doesNotContain("Zq9");
        assertThat(api.requests()).isEmpty();
    }

    private static Previews taking(String security, String parameter, String settings) {
        return Previews.of(
                "DELETE /t",
                "'security': " + security + ", 'parameters': [{'in': 'query', " + parameter + "}]",
                """
                'components': {'securitySchemes': {'token': {'type': 'http', 'scheme': 'bearer'},
                  'key': {'type': 'apiKey', 'in': 'header', 'name': 'api_key'}}}\
                """,
                settings);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        [{'token': []}] | 'name': 'api_key'
        [{'key': []}]   | 'name': 'api_key', 'description': 'The API key.'
        [{'token': []}] | 'name': 'api_key', 'description': 'Your API key to be rotated.'
        []              | 'name': 'api_key', 'description': 'The key to disable.'
        """)
    void aKeyThatIsActedOnIsAnArgument(String security, String parameter) {
        Previews preview = taking(security, parameter, "");
        assertThat(preview.target("{'api_key': 'old'}")).isEqualTo("/t?api_key=old");
        assertThat(sent(preview, ALL)).doesNotContain("api_key");
    }

    @Test
    void theCallersOwnCredentialIsNoArgumentAndIsSentOnce() {
        Previews again = taking(
                "[{'token': []}]", "'name': 'token', 'required': true, 'description': 'Authentication token.'", "");
        assertThat(sent(again, ALL)).isEqualTo("/t Bearer Zq9-token");
        Previews second = taking("[{'token': []}]", "'name': 'api_key', 'description': 'Your API key.'", "");
        assertThat(sent(second, ALL)).isEqualTo("/t?api_key=Zq9%2Fkey%2BWv7%3D Bearer Zq9-token");
    }

    @Test
    void theDesignerSaysWhatIsACredential() {
        assertThat(taking("[]", "'name': 'pin'", "'arguments': {'pin': {'credential': true}}")
                        .target("{}"))
                .isEqualTo("/t?pin=${SHOP_PIN}");
        assertThat(taking("[]", "'name': 'api_key'", "'arguments': {'api_key': {'credential': false}}")
                        .target("{'api_key': 'a'}"))
                .isEqualTo("/t?api_key=a");
    }

    @ParameterizedTest
    @CsvSource({"/t, 0", "/keys/current, 1"})
    void aHeaderBesideASchemeIsACredentialUnlessTheCallIsAboutKeys(String path, int arguments) {
        Previews preview = Previews.of(
                "DELETE " + path,
                "'parameters': [{'name': 'X-Api-Key', 'in': 'header'}]",
                "'components': {'securitySchemes': {'token': {'type': 'http', 'scheme': 'bearer'}}}",
                "");
        assertThat(preview.surface().tools().get(0).inputSchema().path("properties"))
                .hasSize(arguments);
    }
}
