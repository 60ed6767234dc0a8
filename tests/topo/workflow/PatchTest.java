package topo.workflow;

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
            /webhooks*                    | CAP-31 CAP-32 CAP-33
            GET /shipments/*/l*           | CAP-9
            domain:account & effect:read  | CAP-31 CAP-34 CAP-35
            """)
    void capabilitiesArePlacedBySelector(String selector, String ids) {
        project.set("{'proposed_categories': {'admin': {}}, 'place': {'admin': ['" + selector + "']}}").ok();
        assertThat(Json.texts(last().path("capabilities"))).containsExactly(ids.split(" "));
        project.run("coverage_check").ok();
    }

    @Test
    void anActionsSettingsMoveWithIt() {
        project.set("{'proposed_categories': {'other': {}}, 'place': {'other': ['CAP-10']}}").ok();
        assertThat(last().at("/tool/actions/CAP-10/name").asText()).isEqualTo("history");
    }

    @Test
    void feedbackIsNumberedAndShownOnResuming() {
        int before = project.state().path("user_feedback").size();
        project.set("{'feedback': {'feedback': 'Merge them', 'changes_made': 'Merged'}}").ok();
        assertThat(project.run("design_state", "status").out()).contains("Feedback " + (before + 1) + ": Merge them -> Merged");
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
            [1]                                                    | no JSON object
            {'a':                                                  | line 1
            """)
    void aBadPatchChangesNothing(String patch, String remedy) {
        Map<Path, String> before = project.files();
        assertThat(project.set(patch).refusal()).contains(remedy);
        assertThat(project.files()).isEqualTo(before);
    }
}
