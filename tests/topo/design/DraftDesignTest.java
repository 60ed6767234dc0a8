package topo.design;

import static org.assertj.core.api.Assertions.assertThat;
import static topo.Project.values;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import topo.Project;

class DraftDesignTest {
    private Project project;

    @BeforeEach
    void start(@TempDir Path root) {
        project = Project.ofExampleSpec(root);
    }

    @Test
    void coversEverythingWithRisksApart() {
        assertThat(project.run("draft_design", project.spec()).ok().out()).contains("no intent design yet");
        project.draft().run("coverage_check").ok();
        assertThat(project.bindings()).hasSize(35);
        JsonNode findings = project.run("review_design", "--json").json().path("findings");
        assertThat(values(findings, "rule")).doesNotContain("mixed-risk", "category-size", "long-name");
        assertThat(project.plan()).contains("**Unreviewed draft.**");
    }

    @Test
    void toolsFormAroundTasksAndAreNamedForThem() {
        project.draft("--task", "File a claim with evidence", "--task", "Book a pickup for a return");
        Map<String, String> tools = project.bindings()
                .valueStream()
                .collect(Collectors.toMap(
                        one -> one.path("source_ref").asText(),
                        one -> one.path("tool").asText()));
        assertThat(tools)
                .hasSize(35)
                .containsEntry("POST /claims/{claim_id}/evidence", "file_claim_evidence")
                .containsEntry("PUT /returns/{return_id}/pickup", "book_pickup_return");
        assertThat(project.run("draft_design", project.spec(), "--task", "bake bread")
                        .ok()
                        .err())
                .contains("bake bread");
    }

    @Test
    void runningItAgainGivesTheSameFiles() {
        String plan = project.draft().plan();
        project.run("review_design");
        assertThat(project.draft().plan()).isEqualTo(plan);
    }

    @Test
    void aDesignInProgressIsReplacedOnlyByForce() {
        project.draft().set("{'consumer': {'who': 'A clerk'}}").ok();
        Map<Path, String> before = project.files();
        assertThat(project.run("draft_design", project.spec()).refusal()).contains("in progress", "--force");
        assertThat(project.files()).isEqualTo(before);
        assertThat(project.draft("--force").read(".mcp-topo/state.replaced.json"))
                .contains("A clerk");
    }

    @Test
    void aPlanThatIsNoDraftIsKept() {
        project.write("plans/mcp-shop.md", "Mine");
        assertThat(project.run("draft_design", project.spec(), "--name", "shop", "--plan")
                        .refusal())
                .contains("no draft");
        assertThat(project.plan()).isEqualTo("Mine");
    }

    @ParameterizedTest
    @CsvSource({
        "--name, ../../out, plain name",
        "--domain, billing, 'shipments, labels'",
        "--language, cobol, TypeScript"
    })
    void badInputWritesNothing(String option, String value, String remedy) {
        assertThat(project.run("draft_design", project.spec(), "--plan", option, value)
                        .refusal())
                .contains(remedy);
        assertThat(project.files()).hasSize(1);
    }
}
