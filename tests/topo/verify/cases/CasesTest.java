package topo.verify.cases;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import topo.Project;
import topo.Scripts;
import topo.Scripts.Result;
import topo.base.TextFiles;
import topo.state.StateFile;

class CasesTest {
    private static final Path FIXTURES = Scripts.HOME.resolve("tests/fixtures/cases");
    private static final String STATE = TextFiles.read(FIXTURES.resolve("state.json"));
    private static final String TOOLS = "plans/mcp-desk.tools.json";
    private static final List<String> PREVIEW = List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            "preview_server",
            "--base-url",
            "{base_url}",
            "--allow-writes");

    @TempDir
    static Path root;

    private static Project desk;

    @BeforeAll
    static void render() {
        desk = planned(root, STATE);
    }

    private static Project planned(Path folder, String state) {
        Project project = new Project(folder)
                .write(Project.SPEC, TextFiles.read(FIXTURES.resolve(Project.SPEC)))
                .write(StateFile.NAME, state);
        project.run("render_plan", "--draft").ok();
        return project;
    }

    private static Result check(Project project, List<String> command, String... options) {
        return project.run(
                "gap_check",
                Stream.of(List.of(TOOLS, "--cases", "--json"), List.of(options), List.of("--"), command)
                        .flatMap(List::stream)
                        .toArray());
    }

    private static List<String> byHand(String fault) {
        return List.of("node", FIXTURES.resolve("server.mjs").toString(), fault);
    }

    private static CaseFile cases(Project project) {
        return CaseFile.beside(project.root().resolve(TOOLS));
    }

    @Test
    void aRecipeGetsItsExampleGuardsLookupsPagesAndFailures() {
        assertThat(cases(desk).cases())
                .filteredOn(one -> one.tool().equals("assign"))
                .extracting(Case::name)
                .contains(
                        "as in its example",
                        "with every argument, and more in the replies",
                        "refused for `label`",
                        "refused for `agent`",
                        "when `labels` has two pages",
                        "when `agents` fails",
                        "when `done` fails",
                        "without `numbers`");
        assertThat(cases(desk).notCovered()).isEmpty();
    }

    @Test
    void thePreviewPassesEveryCase() {
        JsonNode report = check(desk, PREVIEW, "--strict").ok().json();
        assertThat(report.path("passed").asInt()).isEqualTo(cases(desk).cases().size());
    }

    @Test
    void aServerThatIsRightPassesHoweverItSpellsThingsAndIsToldOfTheFinerRules() {
        JsonNode report = check(desk, byHand("none")).ok().json();
        assertThat(report.path("not_run").asInt()).isZero();
        assertThat(Project.values(report.path("warnings"), "case")).contains("with .. in the path");
        Result strict = check(desk, byHand("none"), "--strict");
        assertThat(strict.exit()).isEqualTo(1);
        assertThat(strict.json().path("failed")).isEqualTo(report.path("warnings"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "wrong-path | search | /issues in place of GET /queues/",
                "unencoded | search | it sent GET /queues/queue a/b/tickets in place of",
                "dropped-argument | search | `query.state` is missing",
                "untrimmed | search | `data[0].state` should not be there",
                "no-credential | search | `headers.authorization` is missing",
                "skipped-guard | assign | it sent PATCH /tickets/4, which must not go out",
                "one-page | assign | it did not send GET /labels",
                "goes-on | assign | it sent PATCH /tickets/6, which must not go out",
                "repeats-a-write | attach | a write must never be repeated",
                "crash | assign | it exited with code 3"
            })
    void aServerWithOneFaultFailsAndIsToldWhich(String fault, String tool, String difference) {
        Result result = check(desk, byHand(fault));
        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.json().path("ok").asBoolean()).isFalse();
        assertThat(result.json().at("/failed/0/tool").asText()).isEqualTo(tool);
        assertThat(result.json().at("/failed/0/difference").asText()).contains(difference);
    }

    @Test
    void aStubIsAskedOneReadAndNoMore() {
        Result result = check(desk, byHand("stub"));
        assertThat(result.exit()).isEqualTo(1);
        assertThat(Project.values(result.json().path("failed"), "tool")).containsExactly("search");
        assertThat(result.out()).contains("may be talking to the real API", "DESK_BASE_URL");
        assertThat(result.json().path("not_run").asInt())
                .isEqualTo(cases(desk).cases().size() - 1);
        assertThat(desk.run("gap_check", TOOLS, "--tools", TOOLS).ok().out()).contains("Only the tool list");
    }

    @Test
    void aDesignWithoutAReadNeedsTheUsersWord(@TempDir Path folder) {
        Project writes = planned(folder, STATE.replace("\"CAP-1\", ", "\"CAP-1\", \"effect_type\": \"write\", "));
        assertThat(check(writes, byHand("none")).refusal()).contains("no read", "--trust-base-url");
        assertThat(check(writes, PREVIEW, "--trust-base-url").ok().out()).contains("\"not_run\":0");
    }

    @Test
    void aGuardThatNoVariationSetsOffIsNamedUntilAnExampleDoes(@TempDir Path folder) {
        String state = STATE.replace("if .away then", "if .id == 77 then");
        assertThat(cases(planned(folder, state)).notCovered())
                .singleElement()
                .asString()
                .contains("That agent is away");
        String stated = state.replace(
                "\"example\": {",
                "\"examples\": [{\"replies\": {\"agents\": [{\"id\": 77, \"name\": \"night-shift\"}]}}],"
                        + " \"example\": {");
        CaseFile file = cases(planned(folder, stated));
        assertThat(file.notCovered()).isEmpty();
        assertThat(file.cases()).extracting(one -> one.result().asText()).contains("That agent is away.");
    }

    @Test
    void aWaitAndAnAllowedStatusHaveCases(@TempDir Path folder) {
        Project waits = planned(
                folder,
                STATE.replace(
                        "\"call\": \"CAP-4\"",
                        "\"call\": \"CAP-4\", \"until\": \"length > 0 or . == null\", \"allow\": [410]"));
        assertThat(cases(waits).cases())
                .extracting(Case::name)
                .contains("when `agents` must wait", "when `agents` gets 410");
        check(waits, PREVIEW, "--strict").ok();
        assertThat(check(waits, byHand("none")).json().path("failed").findValuesAsText("case"))
                .contains("when `agents` must wait");
    }

    @Test
    void refusesWhatItCannotRun(@TempDir Path folder) {
        Project older = new Project(folder).write(TOOLS, desk.read(TOOLS));
        assertThat(check(older, byHand("none")).refusal()).contains("mcp-desk.cases.json", "run render_plan again");
        assertThat(desk.run("gap_check", TOOLS, "--cases", "--tools", TOOLS).refusal())
                .contains("-- COMMAND");
    }
}
