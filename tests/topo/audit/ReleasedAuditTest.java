package topo.audit;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import topo.Scripts;
import topo.base.Json;
import topo.base.TextFiles;
import topo.base.yaml.Yaml;
import topo.verify.gap.DesignedTools;

/** The files in tests/fixtures/released-audit were written by the first release, and must not be written again. */
class ReleasedAuditTest {
    private static final Path STORED = Scripts.HOME.resolve("tests/fixtures/released-audit");
    private static final String SPEC = "mcp-tool-spec.yml";

    @TempDir
    private Path dir;

    @BeforeEach
    void copy() {
        List.of("app/main.py", "app/fees.py", SPEC, Corrections.FILE)
                .forEach(file -> TextFiles.write(dir.resolve(file), TextFiles.read(STORED.resolve(file))));
    }

    @Test
    void theSpecOpensForAGapCheck() {
        assertThat(DesignedTools.read(dir.resolve(SPEC)).tools()).hasSize(4);
    }

    @Test
    void everyCorrectionStillApplies() {
        assertThat(Scripts.run("render_tool_spec", dir.resolve("app"), "--dir", dir)
                        .ok()
                        .out())
                .doesNotContain("has changed", "did not find", ".bak")
                .contains("get_report: Reads every loan.");
        JsonNode list = shown("list_loans");
        assertThat(list.path("description").asText()).isEqualTo("List loans, newest first.");
        assertThat(list.path("category").asText()).isEqualTo("Lending");
        assertThat(Json.keys(list.path("parameters"))).containsExactly("state", "member");
        JsonNode add = shown("add_loan");
        assertThat(add.at("/parameters/days/required").asBoolean()).isTrue();
        assertThat(Json.texts(add.path("depends_on"))).containsExactly("list_loans");
        assertThat(Json.texts(add.path("side_effects"))).containsExactly("sends a receipt");
        assertThat(shown("create_loan_close").path("effect").asText()).isEqualTo("delete");
        assertThat(shown("late_fee").at("/criteria/idempotency/score").asInt()).isEqualTo(4);
        assertThat(dir.resolve(Corrections.FILE)).hasSameTextualContentAs(STORED.resolve(Corrections.FILE));
    }

    @Test
    void itsToolsKeepTheirNamesAndItsCorrectionsReachADesign() {
        assertThat(Scripts.run("fetch_spec", dir.resolve(SPEC), "--dir", dir)
                        .ok()
                        .out())
                .contains("corrections of 4 endpoints are applied")
                .doesNotContain("has changed");
        assertThat(Json.texts(Audits.render(dir.resolve("app"), dir, "--json")
                        .ok()
                        .json()
                        .path("tools")))
                .contains("add_loan", "create_loan", "create_loan_close", "list_loans");
    }

    private JsonNode shown(String name) {
        return Yaml.parse(
                Scripts.run("render_tool_spec", dir.resolve("app"), "--dir", dir, "--show", name)
                        .ok()
                        .out(),
                name);
    }
}
