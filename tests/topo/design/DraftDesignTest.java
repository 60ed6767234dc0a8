package topo.design;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static topo.Project.json;
import static topo.Project.values;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import topo.Loopback;
import topo.Project;
import topo.Scripts;
import topo.Scripts.Result;
import topo.io.Json;
import topo.io.TextFiles;
import topo.state.State;
import topo.state.StateFile;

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
        Map<String, String> tools = project.bindings().valueStream().collect(Collectors.toMap(one -> one.path("source_ref").asText(), one -> one.path("tool").asText()));
        assertThat(tools).hasSize(35).containsEntry("POST /claims/{claim_id}/evidence", "file_claim_evidence").containsEntry("PUT /returns/{return_id}/pickup", "book_pickup_return");
        assertThat(project.run("draft_design", project.spec(), "--task", "bake bread").ok().err()).contains("bake bread");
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
        assertThat(project.draft("--force").read(".mcp-topo/state.replaced.json")).contains("A clerk");
    }

    @Test
    void aPlanThatIsNoDraftIsKept() {
        project.write("plans/mcp-shop.md", "Mine");
        assertThat(project.run("draft_design", project.spec(), "--name", "shop", "--plan").refusal()).contains("no draft");
        assertThat(project.plan()).isEqualTo("Mine");
    }

    @ParameterizedTest
    @CsvSource({"--name, ../../out, plain name", "--domain, billing, 'shipments, labels'", "--language, cobol, TypeScript"})
    void badInputWritesNothing(String option, String value, String remedy) {
        assertThat(project.run("draft_design", project.spec(), "--plan", option, value).refusal()).contains(remedy);
        assertThat(project.files()).hasSize(1);
    }
}
