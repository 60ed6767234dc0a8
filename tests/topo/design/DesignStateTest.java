package topo.design;

import static org.assertj.core.api.Assertions.assertThat;
import static topo.Project.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import topo.Project;
import topo.Scripts.Result;
import topo.base.Json;
import topo.state.StateFile;

class DesignStateTest {
    private static final String ADVOCATE =
            "{'devil_advocate_output': {'category_assessments': [%s], 'strongest_case_for_1to1': 'Few calls'}}";
    private static final String ACCEPT = "{'category': 'track', 'verdict': 'ACCEPT', 'reasoning': 'One id'}";
    private static final String RISK =
            "{'category': 'reroute', 'verdict': 'RISK', 'reasoning': 'Final', 'specific_risk': 'Ask first'}";

    private Project project;

    @BeforeEach
    void start(@TempDir Path root) {
        project = Project.ofExampleSpec(root);
    }

    /** What a new conversation would be told. */
    private void resumesAt(String status, String next) {
        JsonNode report = project.status();
        assertThat(report.path("status").asText() + " " + report.path("next").asText())
                .isEqualTo(status + " " + next);
    }

    private void cannotAdvance(String missing) {
        String status = project.state().path("status").asText();
        Result result = project.run("design_state", "advance");
        assertThat(result.exit()).isOne();
        assertThat(result.out()).contains(missing);
        assertThat(project.state().path("status").asText()).isEqualTo(status);
    }

    private void advance(Object... args) {
        project.run(
                        "design_state",
                        Stream.concat(Stream.of("advance"), Arrays.stream(args)).toArray())
                .ok();
    }

    @Test
    void aWholeRunResumesAtEveryStepAndSkipsNone() {
        resumesAt("intake", "intake");
        project.set("{'server_name': 'shop', 'input': {'source': 'openapi.yaml'}, 'mine': {'kept': 1}}")
                .ok();
        cannotAdvance("consumer.who, consumer.problems");
        project.set("{'consumer': {'who': 'A clerk', 'problems': 'Tracking and delivery'}}")
                .ok();
        advance();
        resumesAt("scoping", "scope");
        cannotAdvance("--domain");
        project.set("{'domains': {'selected': ['tracking', 'delivery']}}").ok();
        advance();
        resumesAt("analyzing", "analysis");
        cannotAdvance("list_capabilities");
        project.run("list_capabilities").ok();
        resumesAt("analyzing", "design");
        advance();
        resumesAt("hypothesizing", "design");
        hypothesize();
        advance();
        resumesAt("reviewing", "review");
        cannotAdvance("--approved");
        assertThat(project.run("render_plan").refusal()).contains("not approved", "--draft");
        advance("--approved");
        resumesAt("outputting", "language");
        project.run("render_plan", "--draft").ok();
        cannotAdvance("no plan");
        project.set("{'language': 'Go'}").ok();
        resumesAt("outputting", "plan");
        project.run("render_plan").ok();
        resumesAt("complete", "done");
        assertThat(project.plan()).contains("go-sdk").doesNotContain("Unreviewed");
        assertThat(project.state().at("/mine/kept").asInt()).isOne();
    }

    private void hypothesize() {
        project.set("{'proposed_categories': {'track': {'capabilities': ['effect:read', 'effect:search']},"
                        + " 'reroute': {'capabilities': ['CAP-14..CAP-16']}}}")
                .ok();
        resumesAt("hypothesizing", "coverage");
        assertThat(project.set(ADVOCATE.formatted(ACCEPT + "," + RISK)).refusal())
                .contains("clean coverage");
        project.set("{'exclude': [{'capabilities': ['unplaced'], 'reason': 'Unused'}]}")
                .ok();
        resumesAt("hypothesizing", "advocate");
        assertThat(project.set(ADVOCATE.formatted(ACCEPT)).refusal()).contains("skips the category reroute");
        assertThat(project.set(ADVOCATE.formatted(ACCEPT + "," + RISK.replace("Ask first", "")))
                        .refusal())
                .contains("no specific_risk");
        project.set(ADVOCATE.formatted(ACCEPT + "," + RISK)).ok();
        project.set("{'synthesis': 'Fewer choices', 'answers': {}}").ok();
        resumesAt("hypothesizing", "synthesis");
        cannotAdvance("answers for reroute");
        project.set("{'answers': {'reroute': 'Agreed'}}").ok();
        resumesAt("hypothesizing", "comparison");
        project.run("review_design").ok();
        project.set("{'proposed_categories': {'track': {'description': 'Find where a parcel is'}}}")
                .ok();
        resumesAt("hypothesizing", "comparison");
        project.run("review_design").ok();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        'endpoint_count': 30                                    | analysis
        'endpoint_count': 31, 'domains': null                   | domains
        'endpoint_count': 31, 'domains': {'all': [{'name': 'a'}]} | scope
        """)
    void scopingResumesByTheCountAndTheDomains(String fields, String next) {
        project.write(
                StateFile.NAME,
                Json.compact(json("{'status': 'scoping', 'input': {'source': 'openapi.yaml'}, " + fields + "}")));
        resumesAt("scoping", next);
    }

    @Test
    void aChangeAfterApprovalNeedsApprovalAgain() {
        project = Project.ofExampleDesign(project.root());
        project.set("{'language': 'Rust'}").ok();
        resumesAt("complete", "done");
        project.set("{'place': {'check_case': ['CAP-11']}}").ok();
        resumesAt("reviewing", "review");
        advance("--approved");
        project.write(StateFile.NAME, project.read(StateFile.NAME).replace("\"check_case\"", "\"by_hand\""));
        resumesAt("outputting", "review");
        assertThat(project.run("render_plan").refusal()).contains("changed since it was approved");
    }

    @Test
    void anotherServersNameIsWarnedOf() {
        project = Project.ofExampleDesign(project.root());
        assertThat(project.run("design_state", "status", "--name", "billing")
                        .ok()
                        .out())
                .contains("parcels, not billing");
        assertThat(project.run("design_state", "status", "--name", "parcels")
                        .ok()
                        .out())
                .doesNotContain("Problem: ");
    }

    @Test
    void aRejectionKeepsTheCapabilities() {
        project = Project.ofExampleDesign(project.root());
        JsonNode capabilities = project.state().path("capabilities");
        project.run("design_state", "reset").ok();
        resumesAt("analyzing", "design");
        assertThat(project.state().path("capabilities")).isEqualTo(capabilities);
        assertThat(Json.keys(project.state()))
                .doesNotContain("proposed_categories", "devil_advocate_output", "synthesis", "anti_pattern");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{\"status\": \"revi", "", "[]", "{\"status\": \"done\"}", "{\"status\": \"reviewing\"}"})
    void aDamagedFileIsRecoveredFromTheLastGoodCopy(String damaged) {
        JsonNode categories = project.draft().state().path("proposed_categories");
        project.write(StateFile.NAME, damaged);
        assertThat(project.run("design_state", "status").exit()).isOne();
        assertThat(project.status().path("next").asText()).isEqualTo("recover");
        project.run("design_state", "reset", "--recover").ok();
        assertThat(project.state().path("proposed_categories")).isEqualTo(categories);
        assertThat(project.read(".mcp-topo/state.replaced.json").replaceAll("\\s", ""))
                .isEqualTo(damaged.replace(" ", ""));
    }

    @Test
    void withoutAGoodCopyItGoesBackToTheLastPhaseThatIsWhole() {
        project.write(
                StateFile.NAME,
                Json.compact(
                        json("{'status': 'reviewing', 'input': {'source': 'a'}, 'capabilities': [{'id': 'CAP-1'}]}")));
        project.run("design_state", "reset", "--recover").ok();
        resumesAt("hypothesizing", "design");
    }
}
