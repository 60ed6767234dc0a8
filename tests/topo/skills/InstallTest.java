package topo.skills;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import topo.Loopback;
import topo.Project;
import topo.Scripts;
import topo.Scripts.Result;
import topo.base.Json;
import topo.base.TextFiles;

/** Each way to install, in a scratch home, with real processes. They build coverage_check, the smallest script. */
class InstallTest {
    private static final String CLEAN = "COVERAGE OK: 23 assigned";
    private static final Path CACHE = Path.of(System.getenv()
            .getOrDefault(
                    "MCP_TOPO_CACHE",
                    System.getenv().getOrDefault("XDG_CACHE_HOME", System.getenv("HOME") + "/.cache") + "/mcp-topo"));

    @TempDir
    Path home;

    private Project project;

    /** Maven is a stand-in that copies the JBang which runs these tests, and counts its calls. */
    @BeforeEach
    void start() throws IOException {
        project = Project.ofExampleDesign(home.resolve("my project"));
        executable("bin/mvn", "echo >>\"$HOME/maven-calls\"; mkdir jars; cp '" + CACHE + "'/jbang-*/*.jar jars");
    }

    @Test
    void theWholeRepositoryAsASkillWorksWithTwoFirstRunsAtOnceAndFollowsAnEdit() throws Exception {
        Path clone = copyOfRepository(".claude/skills/mcp-topo");
        String command = "bash ~/.claude/skills/mcp-topo/skills/mcp-topo/run coverage_check";
        assertThat(shell(command + " >first & " + command + " && wait $! && cat first")
                        .ok()
                        .out()
                        .lines())
                .hasSize(2)
                .allMatch(line -> line.startsWith(CLEAN));
        assertThat(
                        Files.exists(home.resolve("maven-calls"))
                                ? Files.readAllLines(home.resolve("maven-calls"))
                                : List.of())
                .hasSizeLessThan(2);
        Path source = clone.resolve("scripts/topo/design/coverage/Coverage.java");
        Files.writeString(source, Files.readString(source).replace("COVERAGE OK", "EDITED"));
        assertThat(shell(command).ok().out()).startsWith("EDITED");
    }

    @Test
    void copiedSkillsSayHowToAddTheCatalogAndThenFindIt() throws Exception {
        copyOfRepository("src/mcp-topo");
        shell("mkdir -p ~/.claude/skills && cp -r ~/src/mcp-topo/skills/* ~/.claude/skills/")
                .ok();
        String command = "bash ~/.claude/skills/analyze-codebase-for-mcp/run coverage_check";
        List<String> advice = shell(command).refusal().lines().toList();
        assertThat(shell("~/src/mcp-topo/jbang coverage_check@mcp-topo").refusal())
                .contains("not registered");
        shell("cd ~/src/mcp-topo && " + advice.get(advice.size() - 1)).ok();
        assertThat(shell(command).ok().out()).startsWith(CLEAN);
        assertThat(shell("~/src/mcp-topo/jbang --offline coverage_check@mcp-topo")
                        .ok()
                        .out())
                .startsWith(CLEAN);
    }

    @Test
    void thePluginThatTheMarketplaceNamesHasItsAgentAndRunsWithoutExecutableBits() throws Exception {
        JsonNode listed = Json.parse(
                        TextFiles.read(Scripts.HOME.resolve(".claude-plugin/marketplace.json")), "the marketplace")
                .at("/plugins/0");
        Path plugin = copyOfRepository(".claude/plugins/cache/mcp-topo")
                .resolve(listed.path("source").asText());
        JsonNode manifest = Json.parse(TextFiles.read(plugin.resolve(".claude-plugin/plugin.json")), "the plugin");
        assertThat(manifest.path("name")).isEqualTo(listed.path("name"));
        assertThat(plugin.resolve(manifest.at("/agents/0").asText())).isRegularFile();
        assertThat(shell("chmod -x '" + plugin + "/jbang' && bash '" + plugin + "/skills/mcp-topo/run' coverage_check")
                        .ok()
                        .out())
                .startsWith(CLEAN);
    }

    @Test
    void theCatalogWorksFromAUrl() throws Exception {
        try (Loopback server = new Loopback().otherwise(exchange -> {
            Path file = Scripts.HOME.resolve(exchange.getRequestURI().getPath().substring(1));
            Loopback.reply(
                    exchange,
                    Files.isRegularFile(file) ? 200 : 404,
                    Files.isRegularFile(file) ? Files.readAllBytes(file) : new byte[0]);
        })) {
            String jbang = "'" + Scripts.HOME.resolve("jbang") + "' ";
            shell(jbang + "trust add " + server.url("/") + " && " + jbang + "catalog add --global --name mcp-topo "
                            + server.url("/jbang-catalog.json"))
                    .ok();
            assertThat(shell(jbang + "coverage_check@mcp-topo").ok().out()).startsWith(CLEAN);
            assertThat(server.targets()).contains("/scripts/coverage_check.java");
        }
    }

    @Test
    void theUsersOwnJbangIsPreferred() throws Exception {
        executable("bin/jbang", "echo \"own $1\"");
        assertThat(shell("'" + Scripts.HOME.resolve("jbang") + "' coverage_check")
                        .ok()
                        .out())
                .isEqualTo("own run\n");
    }

    private void executable(String name, String script) {
        TextFiles.write(home.resolve(name), "#!/bin/sh\n" + script + "\n");
        assertThat(home.resolve(name).toFile().setExecutable(true)).isTrue();
    }

    private Path copyOfRepository(String folder) throws Exception {
        shell("mkdir -p ~/" + folder + " && cd '" + Scripts.HOME
                        + "' && cp -R .claude-plugin jbang jbang-catalog.json scripts skills templates ~/" + folder)
                .ok();
        return home.resolve(folder);
    }

    private Result shell(String command) throws IOException, InterruptedException {
        Path out = Files.createTempFile(home, "out", "");
        Path err = Files.createTempFile(home, "err", "");
        ProcessBuilder shell = new ProcessBuilder("bash", "-c", command)
                .directory(project.root().toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        shell.environment().keySet().removeIf(name -> name.matches("XDG_CACHE_HOME|MCP_TOPO_.*"));
        shell.environment()
                .putAll(Map.of(
                        "HOME",
                        home.toString(),
                        "JBANG_DIR",
                        home.resolve(".jbang").toString(),
                        "PATH",
                        home.resolve("bin") + ":" + System.getenv("PATH")));
        Process process = shell.start();
        assertThat(process.waitFor(10, TimeUnit.MINUTES)).as(command).isTrue();
        return new Result(process.exitValue(), TextFiles.read(out), TextFiles.read(err));
    }
}
