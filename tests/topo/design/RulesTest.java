package topo.design;

import static org.assertj.core.api.Assertions.assertThat;
import static topo.Project.values;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import topo.Project;
import topo.base.Json;

class RulesTest {
    private Project project;

    @BeforeEach
    void start(@TempDir Path root) {
        project = Project.ofExampleDesign(root);
    }

    private List<String> rules(Object... args) {
        return values(
                project.run(
                                "review_design",
                                Stream.concat(Stream.of("--json"), Arrays.stream(args))
                                        .toArray())
                        .json()
                        .path("findings"),
                "rule");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        crud-shape           | {'track_order': {'name': 'fetch_data'}}
        crud-shape           | {'arrange_return': {'name': 'add_cases'}, 'change_delivery': {'name': 'modify_cases'}}
        crud-shape           | {'check_case': {'name': 'case_lookup'}, \
                               'file_claim': {'name': 'new_case'}, 'conclude_case': {'name': 'purge_case'}}
        entity-name          | {'file_claim': {'name': 'claims'}}
        entity-name          | {'track_order': {'name': 'shipment_management'}}
        vague-description    | {'file_claim': {'description': 'Handles various claim operations.'}}
        similar-descriptions | {'file_claim': {'description': 'Open a case and email a label.'}, \
                               'arrange_return': {'description': 'Open a case and email the label.'}}
        unserved-task        | {'track_order': {'consumer_tasks': []}}
        unknown-name         | {'check_case': {'name': 'look_into_case'}}
            long-name            | {'file_claim': {'name': 'file_a_claim_with_the_carrier_for_a_damaged_parcel_now'}}
        unused-setting       | {'file_claim': {'tool': {'arguments': {'couse': {'name': 'why'}}}}}
        unused-setting       | {'file_claim': {'tool': {'arguments': {'cause': {'value': 'stolen'}}}}}
        unused-setting       | {'file_claim': {'tool': {'response_fields': ['verdict']}}}
        unreachable-id       | {'explore_delivery_changes': {'capabilities': ['CAP-8', 'CAP-13', 'CAP-17', 'CAP-18']}}
        coverage             | {'file_claim': null}
        """)
    void findsWhatAChangeBringsIn(String rule, String categories) {
        assertThat(rules()).doesNotContain(rule);
        project.set("{'proposed_categories': " + categories + "}").ok();
        assertThat(rules()).contains(rule);
    }

    @Test
    void aTasksReadsApartFromItsWritesAreNoCrud() {
        project.set("{'proposed_categories': {'explore_delivery_changes': {'name': 'view_delivery'}}}")
                .ok();
        assertThat(rules()).doesNotContain("crud-shape");
    }

    @Test
    void crudIsFoundUnderAnyName(@TempDir Path root) {
        project = Project.of(
                        root,
                        "paths: {/cats: {post: {}}, /dogs: {post: {}}, '/cats/{id}': {put: {}}, '/dogs/{id}': {put:"
                                + " {}}}")
                .draft();
        project.set("{'proposed_categories': [{'name': 'welcome', 'capabilities': ['POST *']}, {'name': 'groom',"
                        + " 'capabilities': ['PUT *']}]}")
                .ok();
        assertThat(rules()).contains("crud-shape");
    }

    @Test
    void mixedRiskIsAnErrorUntilItHasAReason() {
        project.run("review_design").ok();
        project.set("{'place': {'track_order': ['domain:claims', 'domain:delivery']}}")
                .ok();
        assertThat(rules()).contains("mixed-risk", "category-size");
        assertThat(project.run("review_design").exit()).isOne();
        project.set("{'proposed_categories': {'track_order': {'tool': {'mixed_risk_reason': 'One flow'}}}}")
                .ok();
        project.run("review_design").ok();
    }

    @Test
    void actionsThatShareNothingAreALooseSchema() {
        project.set("{'proposed_categories': {'odds': {}}, 'place': {'odds': ['CAP-2', 'CAP-32', 'CAP-24']}}")
                .ok();
        assertThat(project.run("review_design").out()).contains("loose-schema odds");
    }

    @Test
    void theTokenBudgetFailsOneTokenOver() {
        int tokens = project.run("review_design", "--json")
                .json()
                .at("/comparison/design/tokens")
                .asInt();
        project.run("review_design", "--max-tokens", tokens).ok();
        assertThat(project.run("review_design", "--max-tokens", tokens - 1).exit())
                .isOne();
    }

    @Test
    void oneToolForEachEndpointIsTooManyAndSavesNothing() {
        project.set(IntStream.rangeClosed(1, 35)
                        .mapToObj(n -> "{'name': 'call_" + n
                                + "', 'description': 'Carries out one request against the shipping service.',"
                                + " 'capabilities': ['CAP-"
                                + n + "']}")
                        .collect(Collectors.joining(
                                ",", "{'excluded_capabilities': [], 'proposed_categories': [", "]}")))
                .ok();
        assertThat(rules()).contains("too-many-tools");
        assertThat(project.run("review_design").out()).contains("Grouping saves little");
    }

    @Test
    void theComparisonNamesBothSidesAndWhatRepeats() {
        JsonNode comparison = project.run("review_design", "--json").json().path("comparison");
        assertThat(comparison.at("/one_to_one/tools")).hasSize(23);
        assertThat(Json.texts(comparison.at("/replacements/0/replaces"))).contains("list_shipments", "get_shipment");
        assertThat(comparison.at("/repeated_arguments/0/argument").asText()).isEqualTo("shipment_id");
    }
}
