package topo.verify.gap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import topo.Scripts;
import topo.Scripts.Result;
import topo.base.Json;
import topo.runtime.client.MockServers;

class GapCheckTest {
    private static final String ORDER = """
        {"name": "get_order", "annotations": {"readOnlyHint": true},
         "inputSchema": {"type": "object", "properties": {"id": {"type": "integer"}}, "required": ["id"]}}\
        """;
    private static final String SPEC = """
        tools:
          - name: get_order
            source_function: shop.get_order
            parameters:
              id: {type: number, description: Which order, required: true}
            returns: {type: object}
            side_effects: []
            suitability_score: 5
        """;
    private static final String SOURCE = """
        @mcp.tool()
        def get_order(id: int): ...
        """;

    @TempDir
    private Path root;

    @BeforeEach
    void writeTheDesign() throws IOException {
        write("d.json", "{\"tools\": [" + ORDER + "]}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"[%s]", "{\"tools\": [%s]}", "{\"jsonrpc\": \"2.0\", \"id\": 1, \"result\": {\"tools\": [%s]}}"})
    void findsNoGapInAnyFormOfTheSameList(String form) throws IOException {
        write("s.json", form.formatted(ORDER));
        assertThat(check("d.json", "--tools", "s.json").ok().out()).startsWith("NO GAP");
    }

    @Test
    void aRenamedToolIsMissingAndStale() throws IOException {
        write("s.json", "[" + ORDER.replace("get_order", "fetch_order") + "]");
        Result text = check("d.json", "--tools", "s.json");
        assertThat(text.exit()).isEqualTo(1);
        assertThat(text.out()).contains("MISSING get_order: likely renamed to fetch_order\nSTALE fetch_order");
        JsonNode json = check("d.json", "--tools", "s.json", "--json").json();
        assertThat(Json.texts(json.path("missing"))).containsExactly("get_order");
        assertThat(Json.texts(json.path("stale"))).containsExactly("fetch_order");
        assertThat(json.at("/renames/0/to").asText()).isEqualTo("fetch_order");
    }

    @Test
    void eachKindOfGapAloneExitsWithOne() throws IOException {
        for (String tools :
                List.of("", ORDER + ",{\"name\":\"x\"}", ORDER.replace("true", "false"), ORDER + "," + ORDER)) {
            write("s.json", "[" + tools + "]");
            assertThat(check("d.json", "--tools", "s.json").exit()).as(tools).isEqualTo(1);
        }
    }

    @Test
    void aToolSpecClaimsOnlyWhatItStates() throws IOException {
        write("mcp-tool-spec.yml", SPEC);
        assertThat(check("mcp-tool-spec.yml", "--tools", "d.json").ok().out()).contains("Not compared: hints");
        write("mcp-tool-spec.yml", SPEC.replace("number", "string").replace("true", "false"));
        JsonNode drift =
                check("mcp-tool-spec.yml", "--tools", "d.json", "--json").json().path("drift");
        assertThat(drift.findValuesAsText("tool")).containsOnly("get_order");
        assertThat(drift.findValuesAsText("difference"))
                .containsExactly(
                        "argument `id` is optional in the design, required on the server",
                        "argument `id` is string in the design, integer on the server");
    }

    @Test
    void readsTheModulesOfASplitSpecFromItsOwnFolderOnly() throws IOException {
        write("spec/parts/orders.yml", SPEC);
        write("spec/all.yml", "modules: [{name: orders, file: parts/orders.yml}]");
        assertThat(check("spec/all.yml", "--tools", "d.json").ok().out()).contains("1 tool.");
        write("spec/all.yml", "modules: [{name: orders, file: ../d.json}]");
        assertThat(check("spec/all.yml", "--tools", "d.json").refusal()).contains("inside the spec's folder");
    }

    @Test
    void whatSourceDoesNotStateIsNoDriftAndWhatIsUnresolvedHasItsPlace() throws IOException {
        write("src/server.py", SOURCE.replace("int", "vendor.Id"));
        assertThat(check("d.json", "--source", "src").ok().out())
                .contains(
                        "UNRESOLVED server.py:2: `vendor.Id`",
                        "hints that could not be read",
                        "types that could not be read");
        write("src/server.py", SOURCE.replace("int", "str"));
        assertThat(check("d.json", "--source", "src").out()).contains("DRIFT get_order: argument `id` is integer");
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void comparesWithARunningServer() {
        List<String> args = new ArrayList<>(List.of("d.json", "--"));
        args.addAll(MockServers.command(MockServers.GREET + MockServers.page(2, "ping", "")));
        Result result = check(args.toArray(String[]::new));
        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.out()).contains("MISSING get_order", "STALE ping");
        assertThat(check("d.json", "--timeout", "1", "--", "sleep", "300").refusal())
                .contains("time limit of 1 s");
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void theEntryPointTellsAListAFolderAndACommandApart() throws IOException {
        write("src/server.py", SOURCE);
        write(
                "my server.sh",
                MockServers.command(MockServers.GREET + MockServers.page(2, "ping", ""))
                        .get(2));
        JsonNode tools = Json.parse("[" + ORDER + "]", "test");
        assertThat(GapCheck.against(tools, "d.json", root).matching()).containsExactly("get_order");
        assertThat(GapCheck.against(tools, "src", root).matching()).containsExactly("get_order");
        assertThat(GapCheck.against(tools, "sh 'my server.sh'", root).stale()).containsExactly("ping");
        assertThatThrownBy(() -> GapCheck.against(tools, "sh 'open", root)).hasMessageContaining("not closed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        d.json | no server is given
        d.json --tools d.json --source . | several servers
        d.json server.js | no -- before it
        d.json --timeout 0 -- true | out of range
        d.json -- ./no-such-program | cannot be started
        none.json --tools d.json | none.json
        d.json --tools . | it is a folder
        d.json --source none | no such folder
        d.json --source . | no source in a language
        """)
    void refusesBadUsage(String line, String words) {
        assertThat(check(line.split(" ")).refusal()).contains(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        {"tools": [ | not valid JSON | not valid JSON
        {"paths": {}} | no list of tools | no list of tools
        [{"title": "x"}] | has no name | has no name
        {"error": {"message": "denied"}} | error response: denied | no list of tools
        {"tools": [{"name": "a"}, {"name": "a"}], "nextCursor": "2"} | one page of several | two tools named a
        """)
    void refusesBadFiles(String text, String asServer, String asDesign) throws IOException {
        write("bad.json", text);
        assertThat(check("d.json", "--tools", "bad.json").refusal()).contains("bad.json", asServer);
        assertThat(check("bad.json", "--tools", "d.json").refusal()).contains("bad.json", asDesign);
    }

    private Result check(String... args) {
        return Scripts.run(
                "gap_check",
                Stream.concat(Stream.of("--dir", root), Stream.of(args)).toArray());
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(root.resolve(name).getParent());
        Files.writeString(root.resolve(name), text);
    }
}
