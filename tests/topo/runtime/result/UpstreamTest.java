package topo.runtime.result;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import topo.Loopback;
import topo.runtime.Previews;
import topo.runtime.request.BaseUrl;
import topo.runtime.server.SendPolicy;

class UpstreamTest {
    private final Loopback api = new Loopback();
    private final Loopback other = new Loopback();

    @AfterEach
    void stop() {
        api.close();
        other.close();
    }

    @Test
    void sendsNothingWithoutABaseUrlWhateverTheEnvironmentSays() {
        Previews preview = Previews.of("GET /t", "").with(Map.of("SHOP_BASE_URL", api.origin()));
        assertThat(preview.target("{}")).isEqualTo(api.origin() + "/t");
        assertThat(api.requests()).isEmpty();
    }

    @Test
    void sendsAWriteOnlyWhenAllowed() {
        api.status("/t", 204);
        assertThat(Previews.of("DELETE /t", "").sendingTo(api, false, 30).error("{}"))
                .contains("--allow-writes", "\"method\":\"DELETE\"");
        assertThat(Previews.of("GET /t", "'x-mcp-topo-effect': 'execute'")
                        .sendingTo(api, false, 30)
                        .error("{}"))
                .contains("--allow-writes");
        assertThat(api.requests()).isEmpty();
        Previews.of("POST /t", "'x-mcp-topo-effect': 'search'")
                .sendingTo(api, false, 30)
                .result("{}");
        Previews.of("DELETE /t", "").sendingTo(api).result("{}");
        assertThat(api.requests()).extracting(Loopback.Request::method).containsExactly("POST", "DELETE");
    }

    @Test
    void anOperationsOwnServerNeverReplacesTheBaseUrl() {
        api.status("/t", 204);
        Previews preview = Previews.of("GET /t", "'servers': [{'url': '" + other.origin() + "'}]");
        assertThat(preview.target("{}")).isEqualTo(other.origin() + "/t");
        preview.sendingTo(api).result("{}");
        assertThat(other.requests()).isEmpty();
    }

    @Test
    void followsARedirectOnlyForAReadAndWithinTheOrigin() {
        api.redirect("/t", "/u").redirect("/u", other.url("/v"));
        assertThat(Previews.of("GET /t", "").sendingTo(api).error("{}")).contains("HTTP 302", other.origin() + "/v");
        assertThat(Previews.of("POST /t", "").sendingTo(api).error("{}")).contains("HTTP 302", "/u");
        assertThat(api.targets()).containsExactly("/t", "/u", "/t");
        assertThat(other.requests()).isEmpty();
    }

    @Test
    void returnsADocumentedRedirectAndLeavesALoop() {
        api.redirect("/t", "/t");
        assertThat(Previews.of("GET /t", "'responses': {'302': {}}")
                        .sendingTo(api)
                        .result("{}"))
                .isEqualTo(Previews.json("{'status': 302, 'location': '/t'}"));
        assertThat(Previews.of("GET /t", "").sendingTo(api).error("{}")).contains("HTTP 302");
        assertThat(api.requests()).hasSize(7);
    }

    @Test
    void givesUpOnAnAnswerThatNeverEnds() {
        api.drip("/t");
        assertThat(Previews.of("POST /t", "").sendingTo(api, true, 1).error("{}"))
                .contains("time limit of 1 s", "may have happened");
    }

    @Test
    void neverRepeatsAWrite() {
        api.on("/t", HttpExchange::close);
        assertThat(Previews.of("GET /t", "'x-mcp-topo-effect': 'execute'")
                        .sendingTo(api)
                        .error("{}"))
                .contains("may have happened");
        assertThat(api.requests()).hasSize(1);
    }

    @Test
    void saysThatNothingWasSentWhenNobodyListens() {
        Previews preview = Previews.of("POST /t", "").sendingTo(api);
        api.close();
        assertThat(preview.error("{}")).contains("no connection could be made", "Nothing was sent");
    }

    @Test
    void aWriteFollowsOnlyARedirectThatAsksForItAgain() {
        Previews preview = Previews.of("POST /t", "'requestBody': {'content': {'text/plain': {}}}")
                .sendingTo(api);
        api.status("/t", 308, "Location", "/t/").status("/t/", 303, "Location", "/t/5");
        assertThat(preview.result("{'body': 'x'}")).isEqualTo(Previews.json("{'status': 303, 'location': '/t/5'}"));
        assertThat(api.requests())
                .extracting(one -> one.method() + " " + one.target() + " " + one.body())
                .containsExactly("POST /t x", "POST /t/ x");
        api.status("/t", 307, "Location", other.url("/t").toString());
        assertThat(preview.error("{'body': 'x'}")).contains("HTTP 307", "not followed");
        assertThat(other.requests()).isEmpty();
    }

    @Test
    void sendsThroughAProxyWithItsLogin() {
        other.status("/t", 204);
        Map<String, String> environment = Map.of("HTTP_PROXY", other.origin().replace("//", "//ann:pw@"));
        Upstream upstream =
                new Upstream(BaseUrl.parse("http://shop.invalid"), Duration.ofSeconds(30), List.of(), environment);
        new Previews(Previews.of("GET /t", "").surface(), new SendPolicy(upstream, false, environment)).result("{}");
        assertThat(other.targets()).containsExactly("http://shop.invalid/t");
        assertThat(other.requests().get(0).header("Proxy-Authorization")).isEqualTo("Basic YW5uOnB3");
    }
}
