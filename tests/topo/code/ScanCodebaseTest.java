package topo.code;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import topo.Scripts;
import topo.base.Json;

class ScanCodebaseTest {
    @Test
    void listsFilesByRoleAndRoutesWithTheirPlace(@TempDir Path dir) {
        JsonNode scan =
                Scripts.run("scan_codebase", Shop.write(dir), "--json").ok().json();
        assertThat(scan.path("files")
                        .valueStream()
                        .map(file -> file.path("path").asText() + " "
                                + file.path("role").asText()))
                .containsExactly(
                        "main.py entry_point",
                        "orders.py entry_point",
                        "pricing.py core_logic",
                        "store.py data_access",
                        "utils.py utility");
        JsonNode route = scan.at("/routes/2");
        assertThat(route.path("id").asText()).isEqualTo("GET /orders/{order_id}");
        assertThat(route.path("file").asText()).isEqualTo("orders.py");
        assertThat(route.at("/side_effects/0/kind").asText()).isEqualTo("database");
        assertThat(Json.keys(scan)).contains("functions", "commands", "data_access");
    }

    @Test
    void textHasALineForEachRouteAndLeavesHelpersToAFocus(@TempDir Path dir) {
        assertThat(Scripts.run("scan_codebase", Shop.write(dir)).ok().out())
                .contains(
                        "shop: web application in Python (FastAPI); 5 files",
                        "POST /orders (body) [database write, auth] Place an order.")
                .doesNotContain("add_tax");
        assertThat(Scripts.run("scan_codebase", dir, "--focus", "the taxes")
                        .ok()
                        .out())
                .contains("add_tax(net, rate?) -> float")
                .doesNotContain("POST");
        assertThat(Scripts.run("scan_codebase", dir, "--focus", "weather").refusal())
                .contains("its modules: orders");
    }

    @Test
    void aFileThatDoesNotParseIsAWarningAndNothingIsRunOrWritten(@TempDir Path dir) throws IOException {
        Scans.write(dir, "a.py", "open(r'" + dir.resolve("ran") + "', 'w')\ndef good(): pass\n\n)) def bad(:\n");
        JsonNode scan =
                Scripts.run("scan_codebase", dir, "--dir", dir, "--json").ok().json();
        assertThat(scan.at("/warnings/0").asText()).startsWith("a.py: it does not parse at line 4");
        assertThat(scan.path("functions").findValuesAsText("name")).contains("good");
        assertThat(dir.toFile().list()).containsExactly("a.py");
    }

    @Test
    void aCommittedSpecIsComparedAndGivesNoRoute(@TempDir Path dir) {
        Scans.write(
                Shop.write(dir),
                "docs/contract.yaml",
                "openapi: 3.0.0\npaths:\n  /orders/{id}: {get: {}}\n  /gone: {get: {}}\n");
        JsonNode scan = Scripts.run("scan_codebase", dir, "--json").ok().json();
        assertThat(Json.compact(scan.path("specs")))
                .isEqualTo("[{\"file\":\"docs/contract.yaml\",\"operations\":2,\"not_in_code\":[\"GET /gone\"]}]");
        assertThat(scan.path("routes").findValuesAsText("path")).isNotEmpty().doesNotContain("/gone");
    }

    @Test
    void eachWayToHaveNoSourceHasItsRemedy(@TempDir Path dir) {
        Scans.write(dir, "py/a.py", "", "samples-only/examples/a.py", "", "rails/config/routes.rb", "");
        assertThat(Scripts.run("scan_codebase", dir.resolve("nowhere")).refusal())
                .contains("no such folder");
        assertThat(Scripts.run("scan_codebase", dir.resolve("py/a.py")).refusal())
                .contains("it is a file");
        assertThat(Scripts.run("scan_codebase", dir.resolve("py"), "--language", "go,r")
                        .refusal())
                .contains("one that it has: python");
        assertThat(Scripts.run("scan_codebase", dir.resolve("py"), "--language", "cobol")
                        .refusal())
                .contains("typescript");
        assertThat(Scripts.run("scan_codebase", dir.resolve("samples-only")).refusal())
                .contains("examples/ (examples)");
        assertThat(Scripts.run("scan_codebase", dir.resolve("rails")).refusal())
                .contains("Ruby", "OpenAPI", "config/routes.rb");
    }

    @Test
    void aboveTenThousandFilesItSuggestsFolders(@TempDir Path dir) throws IOException {
        Path large = Files.createDirectories(dir.resolve("services/large"));
        for (int n = 0; n < Advice.MANY_FILES; n++) {
            Files.createFile(large.resolve("m" + n + ".py"));
        }
        Scans.write(dir, "services/small/a.py", "");
        assertThat(Scripts.run("scan_codebase", dir).ok().out())
                .contains("10,001 source files", "services/large (10,000), services/small (1)");
    }
}
