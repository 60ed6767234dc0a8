package topo.design;

import static org.assertj.core.api.Assertions.assertThat;
import static topo.Project.json;
import static topo.Project.values;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import topo.Project;
import topo.base.Json;
import topo.state.State;
import topo.state.StateFile;
import topo.state.StateLock;

/** State files as people have them on disk, and as scripts that collide or die leave them. */
class StoredFilesTest {
    private static final String OLDER_FORMAT = Json.pretty(json("""
        {'server_name': 'shop', 'status': 'outputting', 'input': {'type': 'openapi', 'source': './openapi.yaml'},
         'consumer': {'who': 'A café’s clerk', 'problems': 'Late parcels'}, 'endpoint_count': 35, 'domains': null,
         'capabilities': [
           {'id': 'CAP-1', 'capability': 'get a claim', 'effect_type': 'read', 'source_ref': 'GET /claims/{id}'},
           {'id': 'CAP-2', 'capability': 'list events', 'effect_type': 'read',
            'source_ref': 'get /v2/shipments/:id/events'}],
         'proposed_categories': [{'name': 'Follow Up', 'description': 'See how it stands.',
           'capabilities': ['CAP-1', 'CAP-2']}],
         'synthesis': null, 'anti_pattern': null, 'language': 'Python 3.12', 'plan_path': null}
        """));

    private Project project;

    @BeforeEach
    void start(@TempDir Path root) {
        project = Project.ofExampleSpec(root);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
    void theOlderFormatWorksHoweverItWasSaved(String charset) throws IOException {
        Files.write(
                project.root().resolve(StateFile.NAME),
                OLDER_FORMAT.replace("\n", "\r\n").getBytes(Charset.forName(charset)));
        project.run("coverage_check").ok();
        project.run("review_design", "--present").ok();
        project.run("render_plan").ok();
        assertThat(project.plan()).contains("A café’s clerk", "pytest", "Tool — follow_up");
        assertThat(values(project.bindings(), "source_ref"))
                .containsExactly("GET /claims/{claim_id}", "GET /shipments/{shipment_id}/events");
    }

    @Test
    void itsIdsStayWhenItsScopeGrows() {
        project.write(StateFile.NAME, OLDER_FORMAT);
        JsonNode capabilities =
                project.run("list_capabilities", "--all", "--json").ok().json().path("capabilities");
        assertThat(values(capabilities, "id")).hasSize(35).doesNotHaveDuplicates();
        assertThat(capabilities.at("/0/capability").asText()).isEqualTo("get a claim");
    }

    @Test
    void itsPlanOnDiskCompletesIt() {
        project.write(StateFile.NAME, OLDER_FORMAT).write("plans/mcp-shop.md", "# Plan");
        assertThat(project.status().path("next").asText()).isEqualTo("complete");
        assertThat(project.run("design_state", "advance").ok().out()).contains("Status: complete");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        <<<<<<< HEAD          | conflict markers at line 2
        // mine               | has a comment
        "status": "reviewing",| "status" is repeated
        """)
    void whatBreaksAStateIsNamed(String secondLine, String cause) {
        project.write(StateFile.NAME, OLDER_FORMAT.replaceFirst("\n", "\n" + secondLine + "\n"));
        assertThat(project.run("render_plan").refusal()).contains(cause, "--recover");
        assertThat(project.run("design_state", "status").out()).contains(cause);
    }

    @Test
    void aSourceAboveTheRootIsKeptRelativeWithinARepository() {
        Project below = new Project(project.root().resolve("mcp"));
        below.run("draft_design", project.spec()).ok();
        assertThat(below.state().at("/input/source").asText())
                .isEqualTo(project.spec().toString());
        project.write(".git/HEAD", "").write(Project.SPEC, project.read(Project.SPEC) + "\n# Edited");
        assertThat(below.run("render_plan", "--draft").ok().err()).contains("the stored copy is used");
        below.run("draft_design", project.spec()).ok();
        assertThat(below.state().at("/input/source").asText()).isEqualTo("../openapi.yaml");
        below.run("list_capabilities", "--refresh").ok();
    }

    @Test
    void aNewerFormatIsLeftAlone() {
        project.write(StateFile.NAME, "{\"format_version\": 99, \"status\": \"intake\"}");
        assertThat(project.set("{'language': 'Go'}").refusal()).contains("Update mcp-topo");
    }

    @Test
    void writersAtOnceLoseNothingAndAKilledOneLeavesAWholeState() throws Exception {
        project = Project.of(
                        project.root(),
                        IntStream.range(0, 120)
                                .mapToObj(n -> "  /things" + n + ": {get: {}}\n")
                                .collect(Collectors.joining("", "paths:\n", "")))
                .draft();
        List<Process> writers = List.of(writer("a", 15), writer("b", 15));
        for (Process writer : writers) {
            assertThat(writer.waitFor()).isZero();
        }
        assertThat(project.state().path("a").asInt() + project.state().path("b").asInt())
                .isEqualTo(30);

        Process doomed = writer("c", Integer.MAX_VALUE);
        assertThat(doomed.getInputStream().readNBytes(3)).hasSize(3);
        doomed.destroyForcibly().waitFor();
        project.set("{'after': true}").ok();
        assertThat(project.state().path("c").asInt()).isGreaterThanOrEqualTo(3);
        project.run("render_plan", "--draft").ok();
        assertThat(project.bindings()).hasSize(120);
    }

    private Process writer(String key, int times) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return new ProcessBuilder(
                        java,
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Counter.class.getName(),
                        project.root().toString(),
                        key,
                        String.valueOf(times))
                .start();
    }

    /** Adds one to a key of the state, again and again, and prints a dot each time. */
    static final class Counter {
        private Counter() {}

        public static void main(String... args) {
            StateFile file = StateFile.in(Path.of(args[0]));
            for (int i = 0; i < Integer.parseInt(args[2]); i++) {
                StateLock.holding(Path.of(args[0]), () -> {
                    State state = file.read();
                    state.tree().put(args[1], state.tree().path(args[1]).asInt() + 1);
                    file.write(state);
                    return state;
                });
                System.out.print('.');
                System.out.flush();
            }
        }
    }
}
