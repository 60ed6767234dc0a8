package topo.design;

import static org.assertj.core.api.Assertions.assertThat;
import static topo.Project.values;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import topo.Project;
import topo.Scripts;
import topo.base.Json;
import topo.state.StateFile;

/**
 * An approved design, every file of it as the first release wrote it. Its spec has what that release read less well: a
 * quoted limit, a query in a path, an optional body, and a login in the server's URL.
 */
class ReleasedDesignTest {
    private static final Project RELEASED = new Project(Scripts.HOME.resolve("tests/fixtures/released-design"));

    @TempDir
    private Path root;

    /** Without the files that match, as a clone has it. */
    private Project copy(String absent) {
        Project project = new Project(root);
        RELEASED.files().forEach((file, text) -> {
            if (!file.getName(0).toString().matches(absent)) {
                project.write(file.toString(), text);
            }
        });
        return project;
    }

    private static ObjectNode design(Project project) {
        return StateFile.in(project.root()).read().tree().without(List.of("last_updated", "approved_api"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ".mcp-topo", "plans", ".mcp-topo|plans"})
    void itOpensWholeAndStaysApproved(String absent) {
        Project project = copy(absent);
        assertThat(project.status().path("next").asText()).isEqualTo("done");
        assertThat(project.run("render_plan").ok().err()).doesNotContain("--refresh");
        assertThat(design(project)).isEqualTo(design(RELEASED));
        assertThat(project.read("plans/mcp-library.md")).doesNotContain("guest:");
        JsonNode bindings = Json.parse(project.read("plans/mcp-library.bindings.json"), "bindings");
        assertThat(values(bindings.path("bindings"), "capability")).containsExactly("CAP-1", "CAP-2", "CAP-3");
        assertThat(Json.texts(bindings.at("/bindings/0/required"))).containsExactly("member");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ".mcp-topo"})
    void readingItsSpecAgainKeepsTheApproval(String absent) {
        Project project = copy(absent);
        project.run("list_capabilities", "--refresh").ok();
        assertThat(project.status().path("next").asText()).isEqualTo("done");
    }

    @ParameterizedTest
    @ValueSource(strings = {".mcp-topo", ".mcp-topo|plans"})
    void aChangedSpecIsNoticedInAClone(String absent) {
        Project project = copy(absent);
        project.write(Project.SPEC, project.read(Project.SPEC).replace("name: member", "name: patron"));
        assertThat(project.run("render_plan").refusal()).contains("CAP-1", "member", "--refresh");
    }

    @Test
    void itsGoodCopyRecoversIt() {
        Project project = copy("").write(StateFile.NAME, "{");
        project.run("design_state", "reset", "--recover").ok();
        assertThat(design(project)).isEqualTo(design(RELEASED));
    }
}
