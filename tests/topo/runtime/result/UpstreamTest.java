package topo.runtime.result;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import topo.Loopback;
import topo.runtime.Previews;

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
}
