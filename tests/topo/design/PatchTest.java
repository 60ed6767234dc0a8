package topo.design;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import topo.Project;
import topo.base.Json;

class PatchTest {
    private Project project;

    @BeforeEach
    void start(@TempDir Path root) {
        project = Project.ofExampleDesign(root);
    }

    private JsonNode last() {
        JsonNode categories = project.state().path("proposed_categories");
        return categories.get(categories.size() - 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        CAP-31                        | CAP-31
        CAP-31..CAP-33                | CAP-31 CAP-32 CAP-33
        cap-31                        | CAP-31
        cap-31 - cap-32               | CAP-31 CAP-32
        /webhooks*                    | CAP-31 CAP-32 CAP-33
        GET /shipments/*/l*           | CAP-9
        domain:account & effect:read  | CAP-31 CAP-34 CAP-35
        """)
    void capabilitiesArePlacedBySelector(String selector, String ids) {
        project.set("{'proposed_categories': {'admin': {}}, 'place': {'admin': ['" + selector + "']}}")
                .ok();
        assertThat(Json.texts(last().path("capabilities"))).containsExactly(ids.split(" "));
        project.run("coverage_check").ok();
    }

    @Test
    void anActionsSettingsMoveWithIt() {
        project.set("{'proposed_categories': {'other': {}}, 'place': {'other': ['CAP-10']}}")
                .ok();
        assertThat(last().at("/tool/actions/CAP-10/name").asText()).isEqualTo("history");
    }

    @Test
    void aPatchInAFileIsTakenAsTyped() {
        project.write("patch.json", """
            ```json
            {"proposed_categories": {"other": {"tool": {"actions": {"cap-31": {"name": "hooks"}}}}}, // new
             "place": {"other": ["cap-31",]}, "capabilities": {"Cap 31": {"entity": "hook"}}}
            ```
            """);
        project.run("design_state", "set", "--file", "patch.json").ok();
        assertThat(last().at("/tool/actions/CAP-31/name").asText()).isEqualTo("hooks");
        assertThat(project.state().at("/capabilities/30/entity").asText()).isEqualTo("hook");
    }

    @Test
    void aKeyUnlikeAnyKnownOneIsKeptWithAWord() {
        assertThat(project.set("{'team': 'blue', 'version': 2, 'x_place': 1}")
                        .ok()
                        .err())
                .contains("team is no known key")
                .doesNotContain("x_place");
        assertThat(project.set("{'team': null}").ok().err()).isEmpty();
        assertThat(Json.keys(project.state())).contains("version", "x_place").doesNotContain("team");
    }

    @Test
    void aQuotedNumberIsANumberWhereTheApiTakesNoText() {
        project = Project.of(project.root().resolve("shop"), """
            paths: {/orders: {get: {parameters: [{name: limit, in: query, schema: {type: integer}},
                                                 {name: zip, in: query, schema: {type: string}}]}}}
            """).draft();
        project.set("{'server': {'arguments': {'limit': {'default': '5'}, 'zip': {'default': '5'}}}}")
                .ok();
        project.run("render_plan", "--draft").ok();
        assertThat(Json.compact(Json.array().addAll(project.bindings().findValues("default"))))
                .isEqualTo("[5,\"5\"]");
    }

    @Test
    void feedbackIsNumberedAndShownOnResuming() {
        int before = project.state().path("user_feedback").size();
        project.set("{'feedback': {'feedback': 'Merge them', 'changes_made': 'Merged'}}")
                .ok();
        assertThat(project.run("design_state", "status").out())
                .contains("Feedback " + (before + 1) + ": Merge them -> Merged");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        {'status': 'intake'}                                   | advance and reset
        {'approved_design': null}                              | --approved
        {'place': {'nowhere': ['CAP-1']}}                      | there are: track_order
        {'place': {'track_order': ['GET /nothing*']}}          | matches no capability
        {'place': {'track_order': ['CAP-99']}}                 | --include CAP-99
        {'exclude': [{'capabilities': ['CAP-1']}]}             | reason
        {'capabilities': {'CAP-1': {'effect_type': 'look'}}}   | configure
        {'proposed_categories': null}                          | needs proposed_categories
        {'server_name': '../x'}                                | plain name
        {'input': {'source': 'other.yaml'}}                    | --refresh
        {'approved_api': {'source': '0'}}                      | --approved
        {'excludes': []}                                       | Did you mean exclude?
        {'langauge': null}                                     | Did you mean language?
        {'proposed_category': {}}                              | Did you mean proposed_categories?
        {'exclude': [{'capability': 'CAP-1', 'reason': 'No'}]} | Did you mean capabilities?
        {'feedback': {'feedback': 'a', 'changes': 'b'}}        | Did you mean changes_made?
        {'capabilities': {'CAP-1': {'effect': 'read'}}}        | capabilities.CAP-1.effect is no known key
        {'proposed_categories': {'a': {'recipes': {}}}}        | Did you mean tool.recipes?
        {'server': {'arguments': {'id': {'requird': true}}}}   | Did you mean required?
        {'place': {}, 'place': {}}                             | is repeated
        {'capabilities': {'CAP-1': {}, 'cap-1': {}}}           | CAP-1 twice
        [1]                                                    | no JSON object
        {'a':                                                  | line 1
        """)
    void aBadPatchChangesNothing(String patch, String remedy) {
        Map<Path, String> before = project.files();
        assertThat(project.set(patch).refusal()).contains(remedy);
        assertThat(project.files()).isEqualTo(before);
    }
}
