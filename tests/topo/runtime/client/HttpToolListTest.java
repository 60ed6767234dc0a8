package topo.runtime.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import topo.Loopback;
import topo.Project;
import topo.Scripts.Result;
import topo.base.Json;

class HttpToolListTest {
    private static final String TOOL =
            "{'name':'%s','inputSchema':{'type':'object','properties':{'id':{'type':'string'}}}}";
    private static final String COMMON = "'resultType':'complete','ttlMs':0,'cacheScope':'private',";

    @TempDir
    Path root;

    private Result check(Loopback server, String path, String timeout) {
        String tools = "[" + TOOL.formatted("first") + "," + TOOL.formatted("second") + "]";
        return new Project(root)
                .write("tools.json", tools.replace('\'', '"'))
                .run(
                        "gap_check",
                        "tools.json",
                        "--url",
                        server.url(path),
                        "--header",
                        "Authorization: Bearer hunter2",
                        "--timeout",
                        timeout);
    }

    /** A server that knows one way to start, and has a tool on each of two pages. */
    private static Loopback serving(String opening, boolean asEvents) {
        Loopback server = new Loopback();
        return server.on("/mcp", exchange -> {
            if (!exchange.getRequestMethod().equals("POST")) {
                Loopback.reply(exchange, 405, new byte[0]);
                return;
            }
            JsonNode request = Json.parse(
                    server.requests().stream()
                            .filter(one -> one.method().equals("POST"))
                            .reduce((a, b) -> b)
                            .orElseThrow()
                            .body(),
                    "the request");
            String method = request.path("method").asText();
            if (!method.equals(opening) && !method.equals("tools/list")) {
                Loopback.reply(exchange, request.has("id") ? 400 : 202, new byte[0]);
                return;
            }
            String result = method.equals(opening)
                    ? "'protocolVersion':'2025-11-25','supportedVersions':['2026-07-28'],"
                            + "'capabilities':{'tools':{}},'serverInfo':{'name':'s','version':'1'}"
                    : request.at("/params/cursor").isTextual()
                            ? "'tools':[" + TOOL.formatted("second") + "]"
                            : "'nextCursor':'2','tools':[" + TOOL.formatted("first") + "]";
            String answer = ("{'jsonrpc':'2.0','id':" + request.path("id") + ",'result':{" + COMMON + result + "}}")
                    .replace('\'', '"');
            Loopback.reply(
                    exchange,
                    200,
                    (asEvents ? "event: message\ndata: " + answer + "\n\n" : answer).getBytes(UTF_8),
                    "Content-Type",
                    asEvents ? "text/event-stream" : "application/json");
        });
    }

    @ParameterizedTest
    @CsvSource({"initialize,false", "initialize,true", "server/discover,false", "server/discover,true"})
    void listsEveryPageInEitherRevision(String opening, boolean asEvents) {
        try (Loopback server = serving(opening, asEvents)) {
            assertThat(check(server, "/mcp?tenant=a", "60").ok().out()).contains("the design's 2 tools");
            assertThat(server.requests())
                    .allMatch(one -> one.header("Authorization").equals("Bearer hunter2"));
            assertThat(server.targets()).containsOnly("/mcp?tenant=a");
        }
    }

    @Test
    void namesTheCauseOfAFailureAndNoCredential() {
        try (Loopback other = new Loopback();
                Loopback server = new Loopback()
                        .status("/locked", 401)
                        .status("/moved", 307, "Location", other.url("/mcp").toString())
                        .serve("/echo", 500, "Bearer hunter2".getBytes(UTF_8))
                        .hang("/slow")) {
            assertThat(check(server, "/locked", "60").refusal()).contains("HTTP 401", "--header");
            assertThat(check(server, "/moved", "60").refusal()).contains("redirect");
            assertThat(check(server, "/echo?key=hunter3", "60").refusal())
                    .contains("HTTP 500")
                    .doesNotContain("hunter");
            assertThat(check(server, "/slow", "1").refusal()).contains("--timeout");
            assertThat(other.requests()).isEmpty();
        }
    }
}
