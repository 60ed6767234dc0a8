package topo.verify.trial;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import topo.Loopback;
import topo.Project;
import topo.Scripts.Result;
import topo.state.StateFile;
import topo.tools.measure.Tokens;

class TrialTest {
    private static final String SPEC = """
        paths:
          /orders/{id}:
            parameters: [{name: id, in: path, required: true, schema: {type: string}}]
            get: {operationId: getOrder}
            delete: {operationId: deleteOrder}
          /health: {get: {operationId: getHealth}}
        """;
    private static final String STATE = """
        {"status": "hypothesizing", "server_name": "shop", "input": {"type": "openapi", "source": "openapi.yaml"},
         "capabilities": [{"id": "CAP-1", "source_ref": "GET /orders/{id}"},
                          {"id": "CAP-2", "source_ref": "DELETE /orders/{id}"}],
         "proposed_categories": [
           {"name": "order", "capabilities": ["CAP-1"], "tool": {"actions": {"CAP-1": {"response_fields": ["id"]}}}},
           {"name": "cancel", "capabilities": ["CAP-2"]}]}
        """;
    private static final String ORDER = "{\"id\":\"A1\"}";

    @TempDir
    Path root;

    private Project project;

    @BeforeEach
    void design() {
        project = Project.of(root, SPEC).write(StateFile.NAME, STATE);
    }

    private Result run(Object... args) {
        return project.run("try_design", args);
    }

    private JsonNode report() {
        return run("report", "--json").ok().json();
    }

    @Test
    void booksWhatItPrintsToEachTask() {
        assertThat(run("list").ok().out()).contains("Tools: order, cancel", "Nothing is sent");
        String definition = run("load", "order", "--task", "find").ok().out().strip();
        String result = run("call", "order", ORDER, "--task", "find").ok().out().strip();
        assertThat(run("call", "cancel", "--task", "undo").exit()).isEqualTo(1);

        JsonNode report = report();
        assertThat(Project.values(report.path("tasks"), "task")).containsExactly("", "find", "undo");
        assertThat(report.at("/tasks/1/tokens"))
                .isEqualTo(Project.json("{'definitions': %d, 'arguments': %d, 'results': %d}"
                        .formatted(Tokens.of(definition), Tokens.of(ORDER), Tokens.of(result))));
        assertThat(run("report").out()).contains("2 calls, 1 error", "Every call ran on examples");
        assertThat(run("report", "--task", "undo").out()).startsWith("1 call, 1 error");
    }

    @Test
    void sendsOnlyWhatThePreviewWouldAndKeepsNoData() {
        try (Loopback api = new Loopback().serve("/orders/A1", "application/json", "{\"id\":\"A1\",\"pin\":4711}")) {
            assertThat(run("call", "order", ORDER, "--base-url", api.origin())
                            .ok()
                            .out())
                    .isEqualTo("{\"status\":200,\"data\":" + ORDER + "}\n");
            assertThat(run("call", "cancel", ORDER, "--base-url", api.origin()).exit())
                    .isEqualTo(1);
            assertThat(run("--safe", "call", "order", ORDER, "--base-url", api.origin())
                            .refusal())
                    .contains("without --safe");
            assertThat(api.requests()).extracting(Loopback.Request::method).containsExactly("GET");
            run("call", "cancel", ORDER, "--base-url", api.origin(), "--allow-writes")
                    .ok();
            assertThat(api.requests()).extracting(Loopback.Request::method).containsExactly("GET", "DELETE");
        }
        assertThat(report().path("live_calls").asInt()).isEqualTo(3);
        assertThat(project.read(".mcp-topo/trial.jsonl")).doesNotContain("A1", "127.0.0.1");
    }

    @Test
    void theBaselineHasEveryEndpointWholeRepliesAndItsOwnLog() {
        JsonNode tools = run("list", "--baseline", "--json").ok().json().path("tools");
        assertThat(tools).hasSize(3);
        String wide = "{\"pin\":\"" + "4711 ".repeat(3_000) + "\"}";
        try (Loopback api = new Loopback().serve("/orders/A1", "application/json", wide)) {
            assertThat(run("call", tools.get(0).asText(), ORDER, "--baseline", "--base-url", api.origin())
                            .out())
                    .contains(wide);
        }
        assertThat(report().path("calls").asInt()).isZero();
        assertThat(run("report", "--baseline").out()).startsWith("1 call");
    }

    @Test
    void takesJsonFromAFileOrStdinAndRefusesAnythingUnclear() {
        project.write("call.json", ORDER);
        assertThat(run("call", "order", "--file", "call.json").ok().out()).contains("/orders/A1");
        assertThat(project.pipe(ORDER, "try_design", "call", "order", "-").ok().out())
                .contains("/orders/A1");
        assertThat(run("call", "order", ORDER, "--file", "call.json").refusal()).contains("once");
        assertThat(run("call", "ordre", ORDER).refusal()).contains("Did you mean order?");
        assertThat(run("call", "order", "[]").refusal()).contains("no object");
        assertThat(run("load").refusal()).contains("no tool is named");
    }

    @Test
    void losesNoCallOfSeveralAtOnceNorAfterALineThatWasCutShort() {
        project.write(".mcp-topo/trial.jsonl", "{\"task\":\"ki");
        IntStream.range(0, 8)
                .parallel()
                .forEach(i -> run("call", "order", ORDER).ok());
        assertThat(run("report").out()).contains("8 calls", "1 damaged line");
    }

    @Test
    void noticesAChangedDesignUntilItIsReset() {
        run("call", "order", ORDER).ok();
        assertThat(report().path("outdated").asBoolean()).isFalse();
        project.write(StateFile.NAME, STATE.replace("[\"id\"]", "[\"*\"]"));
        assertThat(run("call", "order", ORDER).ok().err()).contains("try_design reset");
        assertThat(report().path("outdated").asBoolean()).isTrue();
        run("reset").ok();
        assertThat(run("report").out()).startsWith("0 calls").doesNotContain("changed");
    }
}
