package topo.design;

import static org.assertj.core.api.Assertions.assertThat;
import static topo.Project.values;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import topo.Loopback;
import topo.Project;
import topo.Scripts.Result;
import topo.base.Json;
import topo.source.Snapshot;
import topo.state.StateFile;

/** An approved design in a clone, which has no stored copy of the API, while the API changes under it. */
class ApiDriftTest {
    private static final String PATHS = """
        servers: [{url: 'https://shop.example'}]
        paths:
          /orders:
            get:
              summary: List orders
              parameters: [{name: email, in: query, schema: {type: string}}]
              responses: {'200': {content: {application/json: {schema: {$ref: '#/components/schemas/Order'}}}}}
          /stock: {get: {parameters: [{name: sku, in: query}]}}
        components:
          schemas:
            Order: {properties: {total: {type: number}, parent: {$ref: '#/components/schemas/Order'}}}
        """;
    private static final String DESIGN = """
        {"server_name": "shop", "status": "reviewing", "input": {"source": "openapi.yaml"}, "endpoint_count": 2,
         "capabilities": [{"id": "CAP-1", "effect_type": "read", "source_ref": "GET /orders"},
                          {"id": "CAP-2", "effect_type": "read", "source_ref": "GET /stock"}],
         "excluded_capabilities": [{"id": "CAP-2", "reason": "No task needs it."}],
         "proposed_categories": [{"name": "find_order", "capabilities": ["CAP-1"],
                                  "tool": {"arguments": {"email": {"required": true}}}}]}
        """;

    private Project project;

    @BeforeEach
    void approve(@TempDir Path root) {
        project = Project.of(root, PATHS).write(StateFile.NAME, DESIGN);
        project.run("design_state", "advance", "--approved").ok();
    }

    private void edit(String from, String to) {
        assertThat(project.read(Project.SPEC)).contains(from);
        project.write(Project.SPEC, project.read(Project.SPEC).replace(from, to));
    }

    private void forgetTheApi() {
        project.write(StateFile.NAME, Json.pretty(project.state().without("approved_api")));
    }

    private JsonNode refresh() {
        return project.run("list_capabilities", "--refresh", "--json").ok().json();
    }

    private String status() {
        return project.state().path("status").asText();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        name: email    | name: mail     | CAP-1 (query mail added, query email removed)
        {type: string} | {type: number} | CAP-1 (query email changed)
        total:         | sum:           | CAP-1 (responses changed)
        /orders:       | /purchases:    | CAP-1 (removed)
        shop.example   | other.example  | the API (base URL changed)
        """)
    void whateverReliesOnTheApprovalStops(String from, String to, String named) {
        edit(from, to);
        Map<Path, String> before = project.files();
        assertThat(project.run("render_plan").refusal()).contains(named, "--refresh");
        assertThat(project.run("preview_server").refusal()).contains(named, "--refresh");
        assertThat(project.run("design_state", "status").out()).contains(named, "--refresh", "Next: review");
        assertThat(project.run("design_state", "advance").exit()).isOne();
        assertThat(project.run("review_design", "--tool", "find_order").err()).contains(named);
        assertThat(project.files()).isEqualTo(before);
        refresh();
        assertThat(status()).isEqualTo("reviewing");
    }

    @Test
    void fetchingAgainHidesNothingAndANewApprovalNeedsANewPlan() {
        project.run("render_plan").ok();
        edit("name: email", "name: mail");
        project.run("fetch_spec", project.spec()).ok();
        assertThat(project.run("render_plan").refusal()).contains("--refresh");
        assertThat(values(refresh().path("changed"), "id")).containsExactly("CAP-1");
        assertThat(project.run("design_state", "advance", "--approved").ok().out())
                .contains("Next: plan");
        assertThat(project.run("render_plan").ok().err()).isEmpty();
    }

    @Test
    void anAmendmentIsAChange() throws IOException {
        project.write("more.yaml", "paths: {/orders: {get: {deprecated: true}}}");
        project.run("fetch_spec", project.spec(), "--amend", "more.yaml").ok();
        Files.delete(project.root().resolve(Snapshot.FILE));
        assertThat(project.run("render_plan").refusal()).contains("now deprecated", "--refresh");
        forgetTheApi();
        assertThat(project.run("render_plan").refusal()).contains("amended", "--refresh");
    }

    @Test
    void aSourceOnTheWebIsCheckedToo() {
        try (Loopback server = new Loopback().serve("/api.yaml", "text/yaml", project.read(Project.SPEC))) {
            project.write(StateFile.NAME, DESIGN.replace("openapi.yaml", "" + server.url("/api.yaml")));
            project.run("design_state", "advance", "--approved").ok();
            assertThat(project.run("render_plan").ok().err()).isEmpty();
            server.serve("/api.yaml", "text/yaml", project.read(Project.SPEC).replace("email", "mail"));
            assertThat(project.run("render_plan").refusal()).contains("query email removed");
        }
    }

    @Test
    void wordingAndWhatIsExcludedAreToldAndVoidNothing() {
        edit("List orders", "List the orders");
        edit("name: sku", "name: code");
        assertThat(project.run("render_plan").ok().err()).contains("the source has changed");
        assertThat(project.run("render_plan").ok().err()).isEmpty();
        refresh();
        assertThat(status()).isEqualTo("complete");
    }

    @Test
    void anotherReadingOfTheSameSpecVoidsNothing() {
        ObjectNode state = project.state();
        state.withObject("/approved_api/contracts").put("CAP-1", "GET /orders; query email=0");
        project.write(StateFile.NAME, Json.pretty(state));
        assertThat(project.run("render_plan").ok().err()).contains("read differently");
    }

    @Test
    void aStaleCopyDoesNotUndoWhatATeammateApproved() {
        String state = project.read(StateFile.NAME);
        edit("name: email", "name: mail");
        project.run("fetch_spec", project.spec()).ok();
        edit("name: mail", "name: email");
        project.write(StateFile.NAME, state);
        assertThat(project.run("render_plan").refusal()).contains("--refresh");
        refresh();
        project.run("render_plan").ok();
    }

    @Test
    void withoutARecordALostGuardTells() {
        forgetTheApi();
        edit("name: email", "name: mail");
        assertThat(project.run("render_plan").refusal()).contains("the design sets email", "--refresh");
        assertThat(refresh().path("affected_tools")).hasSize(1);
        assertThat(status()).isEqualTo("reviewing");
    }

    @Test
    void withoutARecordThePlansBindingsTell() {
        project.run("render_plan").ok();
        forgetTheApi();
        edit("[{name: email,", "[{name: shop, in: query, required: true}, {name: email,");
        assertThat(project.run("render_plan").refusal()).contains("CAP-1 (shop added)");
    }

    @Test
    void withoutARecordOrASignItStandsAndGetsOne() {
        forgetTheApi();
        Result result = project.run("render_plan").ok();
        assertThat(result.err()).contains("no sign of a change");
        edit("{type: string}", "{type: number}");
        project.run("render_plan").refusal();
    }
}
