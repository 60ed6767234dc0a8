package topo.runtime.result;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static topo.runtime.Previews.json;

import java.net.URI;
import java.time.Duration;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import topo.Loopback;
import topo.base.Json;
import topo.runtime.Previews;
import topo.runtime.request.BaseUrl;
import topo.runtime.server.SendPolicy;

class AccessTokensTest {
    private static final Map<String, String> CLIENT =
            Map.of("SHOP_CLIENT_ID", "app", "SHOP_CLIENT_SECRET", "hush+hush-1");

    private final Loopback api = new Loopback().status("/t", 204);
    private final Loopback issuer = new Loopback();
    private final AtomicInteger issued = new AtomicInteger();

    @AfterEach
    void stop() {
        api.close();
        issuer.close();
    }

    private void issue(Loopback server, int seconds) {
        server.on(
                "/oauth",
                exchange -> Loopback.reply(
                        exchange,
                        200,
                        Json.compact(json("{'access_token': 'minted-00" + issued.incrementAndGet() + "', 'expires_in': "
                                        + seconds + "}"))
                                .getBytes(UTF_8)));
    }

    private Previews preview(Object tokenUrl, Map<String, String> environment, URI... allowed) {
        Previews design = Previews.of(
                "POST /t",
                "'security': [{'app': ['a:write', 'b']}]",
                "'components': {'securitySchemes': {'app': {'type': 'oauth2', 'flows': {'clientCredentials':"
                        + " {'tokenUrl': '"
                        + tokenUrl + "'}}}}}",
                "");
        Upstream upstream =
                new Upstream(BaseUrl.parse(api.origin()), Duration.ofSeconds(30), List.of(allowed), Map.of());
        return new Previews(design.surface(), new SendPolicy(upstream, true, environment));
    }

    private List<String> seen() {
        return api.requests().stream()
                .map(one -> one.target() + " " + one.header("Authorization").replaceFirst("^Basic .*", "Basic"))
                .toList();
    }

    @Test
    void getsATokenOnceFromTheApisOwnHost() {
        issue(api, 600);
        Previews preview = preview("https://shop.example/oauth", CLIENT);
        preview.result("{}");
        preview.result("{}");
        assertThat(seen()).containsExactly("/oauth Basic", "/t Bearer minted-001", "/t Bearer minted-001");
        Loopback.Request asked = api.requests().get(0);
        assertThat(asked.body()).isEqualTo("grant_type=client_credentials&scope=a%3Awrite%20b");
        assertThat(Base64.getDecoder().decode(asked.header("Authorization").substring(6)))
                .asString(UTF_8)
                .isEqualTo("app:hush%2Bhush-1");
    }

    @Test
    void renewsOneThatHasExpiredOrIsRefused() {
        issue(api, 1);
        Previews preview = preview("/oauth", CLIENT);
        preview.result("{}");
        issue(api, 600);
        preview.result("{}");
        api.serve("/t", 401, "minted-003 is no good".getBytes(UTF_8));
        assertThat(preview.error("{}"))
                .contains("HTTP 401", "is no good", "SHOP_CLIENT_ID")
                .doesNotContain("minted");
        assertThat(seen())
                .containsExactly(
                        "/oauth Basic",
                        "/t Bearer minted-001",
                        "/oauth Basic",
                        "/t Bearer minted-002",
                        "/t Bearer minted-002",
                        "/oauth Basic",
                        "/t Bearer minted-003");
    }

    @Test
    void asksAnotherOriginOnlyIfItIsAllowed() {
        issue(issuer, 600);
        assertThat(preview(issuer.url("/oauth"), CLIENT).error("{}"))
                .contains("Nothing was sent", "--allow-origin " + issuer.origin());
        assertThat(issuer.requests()).isEmpty();
        preview(issuer.url("/oauth"), CLIENT, issuer.url("")).result("{}");
        assertThat(seen()).containsExactly("/t Bearer minted-001");
    }

    @Test
    void triesTheFormAndThenSaysWhyWithoutTheSecret() {
        api.serve("/oauth", 401, "{\"error\": \"invalid_client hush+hush-1\"}".getBytes(UTF_8));
        assertThat(preview("/oauth", CLIENT).error("{}"))
                .contains("HTTP 401 invalid_client")
                .doesNotContain("hush");
        assertThat(seen()).containsExactly("/oauth Basic", "/oauth ");
        assertThat(api.requests().get(1).body()).endsWith("&client_id=app&client_secret=hush%2Bhush-1");
    }

    @Test
    void aReadyTokenWins() {
        Map<String, String> both = new HashMap<>(CLIENT);
        both.put("SHOP_TOKEN", "ready");
        preview("/oauth", both).result("{}");
        assertThat(seen()).containsExactly("/t Bearer ready");
    }
}
