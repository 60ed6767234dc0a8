package topo.skills;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import topo.Loopback;
import topo.Scripts;
import topo.base.Json;
import topo.base.TextFiles;

/** Each way to install, with real processes. Most build coverage_check, the smallest script. */
class InstallTest {
    private static final String CLEAN = "COVERAGE OK: 23 assigned";
    private static final String REPOSITORY = ".claude-plugin jbang jbang-catalog.json scripts skills templates";

    private ScratchHome home;

    @BeforeEach
    void start(@TempDir Path root) {
        home = ScratchHome.in(root);
    }

    @Test
    void theWholeRepositoryAsASkillWorksWithTwoFirstRunsAtOnceAndWithoutExecutableBits() throws Exception {
        assertThat(home.copy(REPOSITORY, ".claude/skills/mcp-topo")
                        .resolve("jbang")
                        .toFile()
                        .setExecutable(false, false))
                .isTrue();
        String command = "bash ~/.claude/skills/mcp-topo/skills/mcp-topo/run --safe ";
        assertThat(home.shell(command + "coverage_check >first & " + command + "coverage_check && wait $! && cat first")
                        .ok()
                        .out()
                        .lines())
                .hasSize(2)
                .allMatch(line -> line.startsWith(CLEAN));
        assertThat(home.lines("maven-calls")).isLessThan(2);
    }

    @Test
    void copiedSkillsSayHowToAddTheCatalogAndThenFindIt() throws Exception {
        home.copy(REPOSITORY, "src/mcp-topo");
        home.copy("skills/*", ".claude/skills");
        String command = "bash ~/.claude/skills/analyze-codebase-for-mcp/run coverage_check";
        List<String> advice = home.shell(command).refusal().lines().toList();
        assertThat(home.shell("~/src/mcp-topo/jbang coverage_check@mcp-topo").refusal())
                .contains("not registered");
        home.shell("cd ~/src/mcp-topo && " + advice.get(advice.size() - 1)).ok();
        assertThat(home.shell(command).ok().out()).startsWith(CLEAN);
    }

    @Test
    void thePluginThatTheMarketplaceNamesHasItsAgentAndNoVersionToHoldUpdatesBack() {
        JsonNode listed =
                json(Scripts.HOME.resolve(".claude-plugin/marketplace.json")).at("/plugins/0");
        Path plugin = Scripts.HOME.resolve(listed.path("source").asText());
        JsonNode manifest = json(plugin.resolve(".claude-plugin/plugin.json"));
        assertThat(manifest.path("name")).isEqualTo(listed.path("name"));
        assertThat(plugin.resolve(manifest.at("/agents/0").asText())).isRegularFile();
        assertThat(List.of(listed, manifest)).noneMatch(one -> one.has("version"));
    }

    @Test
    void theCatalogWorksFromAUrlWithOneBuildForAllScripts() throws Exception {
        try (Loopback server = new Loopback().otherwise(exchange -> {
            Path file = Scripts.HOME.resolve(exchange.getRequestURI().getPath().substring(1));
            Loopback.reply(
                    exchange,
                    Files.isRegularFile(file) ? 200 : 404,
                    Files.isRegularFile(file) ? Files.readAllBytes(file) : new byte[0]);
        })) {
            String jbang = "'" + Scripts.HOME.resolve("jbang") + "' ";
            home.shell(jbang + "trust add " + server.url("/") + " && " + jbang + "catalog add --global --name mcp-topo "
                            + server.url("/jbang-catalog.json"))
                    .ok();
            assertThat(home.shell(jbang + "render_plan@mcp-topo").ok().out()).contains("mcp-parcels.md");
            Scripts.Result second = home.shell(jbang + "count_endpoints@mcp-topo openapi.yaml");
            assertThat(second.ok().out()).startsWith("35 endpoints");
            assertThat(second.err()).doesNotContain("[jbang]");
            assertThat(server.targets()).contains("/scripts/count_endpoints.java");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "version", "--code x", "mine.java", "../tests/lint", "lint", "--safe", "--safe edit"})
    void theSkillsLauncherRefusesAllButTheScripts(String words) throws Exception {
        home.program("jbang", "echo started");
        assertThat(home.shell("bash '" + Scripts.HOME + "/skills/mcp-topo/run' " + words)
                        .refusal())
                .contains("usage: run");
    }

    @Test
    void theSkillsLauncherHandsSafeToTheScript() throws Exception {
        home.program("jbang", "echo \"$@\"");
        assertThat(home.shell("bash '" + Scripts.HOME
                                + "/skills/mcp-topo/run' --safe gap_check@mcp-topo tools.json -- touch x")
                        .ok()
                        .out())
                .endsWith(" --safe tools.json -- touch x\n");
    }

    private static JsonNode json(Path file) {
        return Json.parse(TextFiles.read(file), file);
    }
}
