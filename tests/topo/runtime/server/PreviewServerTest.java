package topo.runtime.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static topo.runtime.Previews.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import topo.Loopback;
import topo.Scripts;
import topo.base.BadInput;
import topo.base.Json;
import topo.base.TextFiles;
import topo.state.State;
import topo.state.StateFile;

class PreviewServerTest {
    private static final String SPEC = """
        {'openapi': '3.1.0', 'info': {'title': 'Shop', 'version': '1'}, 'paths': {
          '/logo': {'get': {}},
          '/prices': {'post': {'requestBody': {'content': {'application/json': {'schema': {'properties':
            {'amount': {'type': 'number', 'maximum': 1e30}, 'note': {'type': ['string', 'null']}}}}}}}}}}\
        """;
    private static final String STATE = """
        {'status': 'hypothesizing', 'server_name': 'shop', 'input': {'type': 'openapi', 'source': 'api.json'},
         'capabilities': [{'id': 'CAP-1', 'source_ref': 'GET /logo'}, {'id': 'CAP-2', 'source_ref': 'POST /prices'}],
         'proposed_categories': [{'name': 'logo', 'capabilities': ['CAP-1']},
                                 {'name': 'price', 'capabilities': ['CAP-2']}]}\
        """;
    private static final String HELLO = request(
                    1,
                    "initialize",
                    "{'protocolVersion': '2025-06-18', 'capabilities': {}, 'clientInfo': {'name': 't', 'version':"
                            + " '1'}}")
            + "{\"jsonrpc\": \"2.0\", \"method\": \"notifications/initialized\"}\n";

    @TempDir
    Path root;

    @BeforeEach
    void design() {
        TextFiles.write(root.resolve("api.json"), SPEC.replace('\'', '"'));
        TextFiles.write(root.resolve(StateFile.NAME), STATE.replace('\'', '"'));
    }

    private static String request(int id, String method, String params) {
        return "{'jsonrpc': '2.0', 'id': %d, 'method': '%s', 'params': %s}\n"
                .formatted(id, method, params)
                .replace('\'', '"');
    }

    private static List<JsonNode> messages(String out) {
        return out.lines().map(line -> Json.parse(line, line)).toList();
    }

    private List<JsonNode> talk(String input) {
        return messages(
                Scripts.pipe(input, "preview_server", "--dir", root).ok().out());
    }

    @Test
    void letsAClientFallBackFromDiscoverAndListsThePlansTools() {
        List<JsonNode> answers = talk(request(0, "server/discover", "{}") + HELLO + request(2, "tools/list", "{}"));
        assertThat(answers.get(0).at("/error/code").asInt()).isEqualTo(-32601);
        assertThat(answers.get(1).at("/result/protocolVersion").asText()).isEqualTo("2025-06-18");
        Scripts.run("render_plan", "--draft", "--dir", root).ok();
        assertThat(answers.get(2).path("result"))
                .isEqualTo(Json.parse(TextFiles.read(root.resolve("plans/mcp-shop.tools.json")), "tools"));
    }

    @Test
    void speaksTheRevisionWithoutAHandshakeToo() {
        String meta = "'_meta': {'io.modelcontextprotocol/protocolVersion': '2026-07-28',"
                + " 'io.modelcontextprotocol/clientCapabilities': {}}";
        List<JsonNode> answers = talk(request(1, "server/discover", "{" + meta + "}")
                + request(2, "tools/list", "{" + meta + "}")
                + request(3, "tools/call", "{'name': 'price', 'arguments': {'amount': 1.10}, " + meta + "}")
                + request(4, "tools/call", "{'name': 'price', 'arguments': {'amount': 'x'}, " + meta + "}")
                + request(5, "tools/call", "{'name': 'nope', " + meta + "}"));
        List<JsonNode> older = talk(HELLO + request(2, "tools/list", "{}"));
        assertThat(answers.get(0).at("/result/instructions").asText())
                .contains("Nothing is sent", "Tools for Shop")
                .isEqualTo(older.get(0).at("/result/instructions").asText());
        assertThat(answers.get(1).at("/result/tools")).isEqualTo(older.get(1).at("/result/tools"));
        assertThat(answers.get(2).at("/result/content/0/text").asText()).contains("\"amount\":1.10");
        assertThat(answers.get(2).at("/result/resultType").asText()).isEqualTo("complete");
        assertThat(answers.get(3).at("/result/isError").asBoolean()).isTrue();
        assertThat(answers.get(4).at("/error/code").asInt()).isEqualTo(-32602);
    }

    @Test
    void outlivesBadMessagesAndAnswersAllBeforeItEnds() {
        List<JsonNode> answers = talk(HELLO + "{oops\n[]\n" + request(2, "tools/call", "{'name': 'nope'}")
                + request(3, "tools/call", "7") + request(4, "tools/call", "{'name': 'logo'}"));
        assertThat(answers)
                .extracting(answer -> answer.at("/error/code").asInt())
                .containsExactly(0, -32700, -32600, -32602, -32602, 0);
    }

    @Test
    void carriesArgumentsExactly() {
        String arguments = "{'amount':12345678901234567890.10,'note':null}";
        JsonNode answer = talk(HELLO + request(2, "tools/call", "{'name': 'price', 'arguments': " + arguments + "}"))
                .get(1);
        assertThat(answer.at("/result/content/0/text").asText())
                .contains(arguments.replace('\'', '"'), "${SHOP_BASE_URL}/prices");
    }

    @Test
    void sendsReadsUnderTheBaseUrlsPathAndReturnsAnImageAsOne() {
        try (Loopback api = new Loopback().serve("/v2/logo", "image/png", "png")) {
            String calls = HELLO
                    + request(2, "tools/call", "{'name': 'logo'}")
                    + request(3, "tools/call", "{'name': 'price'}");
            List<JsonNode> answers =
                    messages(Scripts.pipe(calls, "preview_server", "--dir", root, "--base-url", api.url("/v2/"))
                            .ok()
                            .out());
            assertThat(answers.get(1).at("/result/content/1"))
                    .isEqualTo(json("{'type': 'image', 'data': 'cG5n', 'mimeType': 'image/png'}"));
            assertThat(answers.get(2).at("/result/isError").asBoolean()).isTrue();
            assertThat(api.targets()).containsExactly("/v2/logo");
        }
    }

    @Test
    void neverSendsAWriteThatIsCancelledWhileItWaits() {
        try (Loopback api = new Loopback().hang("/logo")) {
            String cancel =
                    "{\"jsonrpc\": \"2.0\", \"method\": \"notifications/cancelled\", \"params\": {\"requestId\": ";
            String calls = HELLO + request(2, "tools/call", "{'name': 'logo'}")
                    + request(3, "tools/call", "{'name': 'price'}") + cancel + "3}}\n" + cancel + "2}}\n";
            String out = Scripts.pipe(
                            calls, "preview_server", "--dir", root, "--base-url", api.origin(), "--allow-writes")
                    .ok()
                    .out();
            assertThat(messages(out)).hasSize(1);
            assertThat(api.targets()).doesNotContain("/prices");
        }
    }

    @Test
    void followsTheDesignAsItChanges() {
        InputStream change = new InputStream() {
            @Override
            public int read() {
                TextFiles.write(
                        root.resolve(StateFile.NAME),
                        STATE.replace("'price'", "'set_price'").replace('\'', '"'));
                return -1;
            }
        };
        InputStream in = new SequenceInputStream(
                new ByteArrayInputStream(HELLO.getBytes(UTF_8)),
                new SequenceInputStream(
                        change,
                        new ByteArrayInputStream(request(2, "tools/list", "{}").getBytes(UTF_8))));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Scripts.create("preview_server").run(in, out, OutputStream.nullOutputStream(), "--dir", root.toString());
        List<JsonNode> messages = messages(out.toString(UTF_8));
        assertThat(messages.get(1).path("method").asText()).isEqualTo("notifications/tools/list_changed");
        assertThat(messages.get(2).at("/result/tools/1/name").asText()).isEqualTo("set_price");
    }

    @Test
    void gapCheckFindsNoGapBetweenTheExampleAndItsPreview() throws IOException {
        for (String name : List.of(StateFile.NAME, "openapi.yaml")) {
            Files.write(
                    root.resolve(name),
                    Files.readAllBytes(Scripts.HOME.resolve("examples/parcels").resolve(name)));
        }
        Scripts.run("render_plan", "--draft", "--dir", root).ok();
        JsonNode gap = Scripts.run(
                        "gap_check",
                        "plans/mcp-parcels.tools.json",
                        "--json",
                        "--timeout",
                        300,
                        "--dir",
                        root,
                        "--",
                        Path.of(System.getProperty("java.home"), "bin", "java"),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "preview_server")
                .ok()
                .json();
        assertThat(gap.path("matching")).isNotEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "127.0.0.1", "file:///hush", "http://me:hush@127.0.0.1", "http://127.0.0.1/?key=hush"})
    void refusesABaseUrlThatIsNotPlainWithoutQuotingIt(String url) {
        assertThat(Scripts.run("preview_server", "--dir", root, "--base-url", url)
                        .refusal())
                .contains("--base-url")
                .doesNotContain("hush");
    }

    @Test
    void refusesAProjectWithNoToolsYet() {
        StateFile.in(root).write(State.empty());
        assertThat(Scripts.run("preview_server", "--dir", root).refusal()).contains("no tools to serve yet");
    }

    @Test
    void printsAQuotedLineForTheWrapperOrTheCatalog() throws IOException {
        State state = StateFile.in(root).read();
        assertThat(new AddCommand(Map.of("MCP_TOPO_WRAPPER", "/a b/jbang")).line(state, List.of("--dir", "/it's")))
                .isEqualTo("claude mcp add shop-preview -- '/a b/jbang' preview_server --dir '/it'\\''s'");
        AddCommand installed = new AddCommand(Map.of("JBANG_DIR", root.toString(), "PATH", root.toString()));
        assertThatThrownBy(() -> installed.line(state, List.of())).isInstanceOf(BadInput.class);
        TextFiles.write(root.resolve("jbang-catalog.json"), "{\"catalogs\": {\"mcp-topo\": {}}}");
        assertThat(Files.createFile(root.resolve("jbang")).toFile().setExecutable(true))
                .isTrue();
        assertThat(installed.line(state, List.of()))
                .contains("JBANG_DIR=" + root, root + "/jbang")
                .endsWith(" preview_server@mcp-topo");
    }
}
