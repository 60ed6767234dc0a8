package topo.audit;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import topo.Scripts.Result;
import topo.base.Json;
import topo.base.TextFiles;
import topo.base.yaml.Yaml;
import topo.code.Scans;
import topo.code.Shop;
import topo.verify.gap.DesignedTools;

class RenderToolSpecTest {
    @Test
    void sortsCandidatesIntoToolsFutureAndExcluded(@TempDir Path dir) {
        JsonNode result = render(Shop.write(dir), "--json").ok().json();
        JsonNode spec = spec(dir);
        assertThat(Json.texts(result.path("tools")))
                .containsExactlyInAnyOrder("list_orders", "get_order", "create_order", "add_tax");
        assertThat(Json.texts(result.path("future_candidates"))).contains("delete_order");
        assertThat(Json.texts(result.path("excluded"))).containsExactly("retry");
        JsonNode create = tool(spec, "create_order");
        assertThat(Json.keys(create))
                .contains(
                        "description",
                        "source_function",
                        "source_file",
                        "returns",
                        "estimated_latency",
                        "suitability_score");
        assertThat(create.at("/parameters/quantity/type").asText()).isEqualTo("number");
        assertThat(create.at("/parameters/quantity/default").asInt()).isOne();
        assertThat(create.at("/side_effects/0").asText()).contains("INSERT INTO orders", "store.py:5");
        assertThat(create.path("criteria")).hasSize(6);
        assertThat(Json.texts(tool(spec, "get_order").path("depends_on"))).containsExactly("list_orders");
        assertThat(Json.texts(spec.at("/implementation_notes/authentication/tools")))
                .containsExactly("create_order");
        assertThat(Path.of(result.path("summary").asText()))
                .content()
                .containsSubsequence(
                        "## Summary",
                        "## Recommended Tools",
                        "## Future Candidates",
                        "## Excluded Items",
                        "## Dependencies",
                        "```mermaid",
                        "## Implementation Notes",
                        "## Checklist");
    }

    @Test
    void theLimitIsSharedBetweenModules(@TempDir Path dir) {
        Scans.write(dir, "a.py", functions("a", 6), "b.py", functions("b", 3));
        assertThat(Json.texts(
                        render(dir, "--max-tools", 3, "--json").ok().json().path("tools")))
                .containsExactly("a_0", "a_1", "b_0");
        assertThat(render(dir, "--max-tools", 0).refusal()).contains("1 or more");
    }

    @Test
    void correctionsOutlastANewScanAndFollowAMove(@TempDir Path dir) {
        correct(Shop.write(dir), """
            {"add_tax": {"name": "gross_price", "parameters": {"net": {"description": "In euros."}}},
             "DELETE /orders/{order_id}": {"score": 3, "reason": "Cancels one order.", "depends_on": ["gross_price"]},
             "get_order": {"recommend": false}}\
            """).ok();
        Scans.write(dir, "money.py", "\n\n" + TextFiles.read(dir.resolve("pricing.py")), "pricing.py", "");
        assertThat(render(dir).ok().out()).doesNotContain("has changed");
        JsonNode spec = spec(dir);
        assertThat(tool(spec, "gross_price").path("source_file").asText()).isEqualTo("money.py:3");
        assertThat(tool(spec, "gross_price").at("/parameters/net/description").asText())
                .isEqualTo("In euros.");
        assertThat(tool(spec, "delete_order").path("rationale").asText()).isEqualTo("Cancels one order.");
        assertThat(Json.texts(tool(spec, "delete_order").path("depends_on"))).containsExactly("gross_price");
        assertThat(spec.at("/also_suitable/0/not_recommended").asText()).isEqualTo("left out in review");
    }

    @Test
    void aCorrectionOfChangedCodeIsDoubtedUntilConfirmedOrDropped(@TempDir Path dir) {
        correct(
                        Scans.write(dir, "a.py", functions("a", 1)),
                        "{\"a_0\": {\"criteria\": {\"side_effects\": {\"score\": 3, \"evidence\": \"Sends mail.\"}}}}")
                .ok();
        Scans.write(dir, "a.py", functions("a", 1).replace("return x", "return -x"));
        assertThat(render(dir).ok().out()).contains("has changed since it was corrected: a.py:a_0", " 3 a_0");
        assertThat(correct(dir, "{\"a_0\": {}}").ok().out())
                .doesNotContain("has changed")
                .contains(" 3 a_0");
        assertThat(correct(dir, "{\"a_0\": null}").ok().out()).contains(" 5 a_0");
    }

    @Test
    void everyFaultOfAPatchIsNamedAndNothingIsStored(@TempDir Path dir) {
        String refusal = correct(Shop.write(dir), """
            {"get_orders": {}, "add_tax": {"score": 9, "name": "Add Tax", "colour": 1, "parameters": {"gross": {}}},
             "get_order": {"depends_on": ["nothing"]}, "list_orders": {"name": "x"}, "create_order": {"name": "x"}}\
            """).refusal();
        assertThat(refusal)
                .contains(
                        "Alike: get_order",
                        "from 1 to 5",
                        "add \"reason\"",
                        "snake_case",
                        "colour",
                        "(net, rate)",
                        "called nothing",
                        "has this name already");
        assertThat(dir.resolve(Corrections.FILE)).doesNotExist();
        assertThat(dir.resolve("mcp-tool-spec.yml")).doesNotExist();
        Scans.write(dir, Corrections.FILE, "[]");
        assertThat(render(dir).refusal()).contains("not a corrections file");
    }

    @Test
    void theChecklistFailsOnADependencyThatCannotBeMet(@TempDir Path dir) {
        Result result = correct(Shop.write(dir), "{\"add_tax\": {\"depends_on\": [\"retry\", \"add_tax\"]}}");
        assertThat(result.exit()).isOne();
        assertThat(result.out())
                .contains("FAIL", "add_tax needs retry (not recommended)", "add_tax needs add_tax (circular)");
    }

    @Test
    void anUnknownTypeIsOpenUntilItIsCorrected(@TempDir Path dir) {
        Scans.write(dir, "a.py", "def shout(text) -> str:\n    'Shout.'\n");
        assertThat(render(dir).ok().out()).contains("REVIEW Each parameter has a type", "? parameters.text.type");
        assertThat(correct(dir, "{\"shout\": {\"parameters\": {\"text\": {\"type\": \"string\"}}}}")
                        .ok()
                        .out())
                .contains("nothing is open");
    }

    @Test
    void aParameterThatTheScanMissedIsAddedAndAnotherOmitted(@TempDir Path dir) {
        correct(Scans.write(dir, "a.py", functions("a", 1)), """
            {"a_0": {"parameters": {"x": {"omit": true},
              "step": {"in": "argument", "type": "number", "description": "By how much.", "required": false}}}}\
            """).ok();
        assertThat(Json.keys(spec(dir).at("/tools/0/parameters"))).containsExactly("step");
    }

    @Test
    void withNothingFitItIsAReadinessAssessment(@TempDir Path dir) {
        render(Scans.write(dir, "a.py", "def go(a, b):\n    os.system(a)\n")).ok();
        assertThat(spec(dir).path("kind").asText()).isEqualTo("readiness_assessment");
        assertThat(spec(dir).at("/readiness/gaps").findValuesAsText("criterion"))
                .contains("input_contract", "side_effects");
        assertThat(dir.resolve("mcp-tool-spec.md"))
                .content()
                .contains("Not ready: 1 of 1 candidate")
                .doesNotContain("Recommended Tools");
    }

    @Test
    void aboveTwoHundredToolsItIsSplitAndOldModulesAreRemoved(@TempDir Path dir) {
        render(Scans.write(dir, "a.py", functions("a", 220), "b.py", functions("b", 3)), "--max-tools", 500)
                .ok();
        assertThat(spec(dir).path("modules").findValuesAsText("name")).containsExactly("a", "a_2", "b");
        assertThat(DesignedTools.read(dir.resolve("mcp-tool-spec.yml")).tools()).hasSize(223);
        assertThat(dir.resolve("mcp-tool-spec.md")).content().contains("(mcp-tool-spec/b.md)");
        render(dir).ok();
        assertThat(dir.resolve("mcp-tool-spec")).isEmptyDirectory();
    }

    @Test
    void anExistingServerIsCompared(@TempDir Path dir) {
        Scans.write(dir, "a.py", functions("a", 2), "tools.json", """
            {"tools": [{"name": "old"}, {"name": "a_0", "description": "Count.",
              "inputSchema": {"type": "object", "properties": {"x": {"type": "string"}}, "required": ["x"]}}]}\
            """);
        JsonNode gap =
                render(dir, "--existing", "tools.json", "--json").ok().json().path("gap_analysis");
        assertThat(List.of(
                        gap.at("/missing/0").asText(),
                        gap.at("/stale/0").asText(),
                        gap.at("/drift/0/tool").asText()))
                .containsExactly("a_1", "old", "a_0");
        assertThat(dir.resolve("mcp-tool-spec.md")).content().contains("## Gap Analysis", "Drift in `a_0`");
    }

    @Test
    void textFromTheCodeStaysText(@TempDir Path dir) {
        render(Scans.write(
                        dir,
                        "a.py",
                        "def f(on: str = 'no', b: str = '|`') -> str:\n    '## <script>: [x](y) {{name}}'\n"))
                .ok();
        assertThat(spec(dir).at("/tools/0/parameters/on/default").textValue()).isEqualTo("no");
        assertThat(dir.resolve("mcp-tool-spec.md"))
                .content()
                .contains("&lt;script>", "{{name}}", "\\|`")
                .doesNotContain("<script>");
    }

    @Test
    void aSpecWrittenByHandIsKeptAndShowWritesNothing(@TempDir Path dir) {
        Scans.write(dir, "a.py", functions("a", 1), "mcp-tool-spec.yml", "tools: []\n");
        assertThat(render(dir, "--show", "a.py:a_0").ok().out()).contains("name: a_0", "evidence:");
        assertThat(dir.resolve("mcp-tool-spec.md")).doesNotExist();
        render(dir).ok();
        render(dir).ok();
        assertThat(dir.resolve("mcp-tool-spec.yml.bak")).hasContent("tools: []\n");
        assertThat(dir.resolve("mcp-tool-spec.yml.bak2")).doesNotExist();
    }

    private static String functions(String prefix, int count) {
        return IntStream.range(0, count)
                .mapToObj(n -> "def " + prefix + "_" + n + "(x: int) -> int:\n    'Count.'\n    return x\n")
                .collect(Collectors.joining());
    }

    private static Result render(Path dir, Object... options) {
        return Audits.render(dir, dir, options);
    }

    private static Result correct(Path dir, String patch) {
        return Audits.correct(dir, dir, patch);
    }

    private static JsonNode spec(Path dir) {
        return Yaml.parse(TextFiles.read(dir.resolve("mcp-tool-spec.yml")), "the spec");
    }

    private static JsonNode tool(JsonNode spec, String name) {
        return spec.path("tools")
                .valueStream()
                .filter(tool -> tool.path("name").asText().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
