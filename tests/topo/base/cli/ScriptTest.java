package topo.base.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine.Command;
import topo.Loopback;
import topo.Project;
import topo.Scripts.Result;
import topo.base.Debug;
import topo.base.TextFiles;

class ScriptTest {
    private static final String TOOLS = Project.EXAMPLE + "/plans/mcp-parcels.tools.json";

    @TempDir
    Path root;

    @Command(name = "endless")
    static final class Endless extends Script {
        public static void main(String... args) {
            new Endless().runAndExit(args);
        }

        @Override
        public Integer call() {
            return call() + 1;
        }
    }

    @Test
    void aCrashIsNotBlamedOnTheInputAndShowsItsTraceOnRequest() throws Exception {
        assertThat(inAProcess("", Endless.class.getName()).refusal())
                .contains("a fault of its own", "StackOverflowError", "MCP_TOPO_DEBUG=1")
                .doesNotContain("\tat ");
        assertThat(inAProcess("1", Endless.class.getName()).refusal()).contains("\tat " + Endless.class.getName());
    }

    @Test
    void aProcessWithNoJavaOptionsNeverRepeatsAGetThatWrites() throws Exception {
        Project project = Project.of(root, "paths: {/jobs: {get: {x-mcp-topo-effect: execute}}}")
                .draft();
        String tool = project.tools().at("/0/name").asText();
        try (Loopback api = new Loopback().on("/jobs", HttpExchange::close)) {
            String[] call = {
                "try_design", "call", tool, "{}", "--dir=" + root, "--base-url=" + api.origin(), "--allow-writes"
            };
            assertThat(inAProcess("", call).out()).contains("may have happened");
            assertThat(api.requests()).hasSize(1);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "gap_check,TOOLS,--,touch,x",
                "render_tool_spec,ROOT,--existing,touch x",
                "render_tool_spec,ROOT,--existing=server.sh",
                "preview_server",
                "try_design,list,--base-url,http://127.0.0.1:9",
                "preview_server,--base-url=http://127.0.0.1:9",
                "fetch_spec,ROOT/openapi.yaml,--out,x"
            })
    void safeRefusesWhatTheUserMustBeAskedAbout(String command) {
        Project project = Project.ofExampleDesign(root).write("server.sh", "#!/bin/sh\ntouch x\n");
        assertThat(root.resolve("server.sh").toFile().setExecutable(true)).isTrue();
        String[] words =
                command.replace("TOOLS", TOOLS).replace("ROOT", root.toString()).split(",");
        String script = words[0];
        words[0] = "--safe";
        assertThat(project.run(script, (Object[]) words).refusal()).contains("without --safe");
        assertThat(root.resolve("x")).doesNotExist();
    }

    @Test
    void safeCannotBeTakenBack() {
        assertThat(new Project(root)
                        .run("gap_check", "--safe", "--safe=false", TOOLS, "--", "touch", "x")
                        .refusal())
                .contains("only once");
    }

    @Test
    void safeComparesWithWhatNeedsNoProgram() {
        Project project = new Project(root).write("src/sum.py", "def add(a: int, b: int) -> int:\n    return a + b\n");
        project.run("gap_check", "--safe", TOOLS, "--tools", TOOLS).ok();
        assertThat(project.run("render_tool_spec", "--safe", root.resolve("src"), "--existing", TOOLS)
                        .out())
                .contains("track_order");
    }

    private Result inAProcess(String debug, String... words) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of(System.getProperty("java.home") + "/bin/java", "-cp", System.getProperty("java.class.path")));
        command.addAll(List.of(words));
        Path out = root.resolve("out");
        Path err = root.resolve("err");
        ProcessBuilder java =
                new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
        java.environment().put(Debug.VARIABLE, debug);
        return new Result(java.start().waitFor(), TextFiles.read(out), TextFiles.read(err));
    }
}
