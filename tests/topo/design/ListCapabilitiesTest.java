package topo.design;

import static org.assertj.core.api.Assertions.assertThat;
import static topo.Project.json;
import static topo.Project.values;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import topo.Loopback;
import topo.Project;
import topo.base.Json;

class ListCapabilitiesTest {
    private Project project;

    @BeforeEach
    void start(@TempDir Path root) {
        project = Project.ofExampleSpec(root);
    }

    private JsonNode list(Object... args) {
        return project.run(
                        "list_capabilities",
                        Stream.concat(Stream.of("--json"), Arrays.stream(args)).toArray())
                .ok()
                .json()
                .path("capabilities");
    }

    @Test
    void idsAndCorrectionsOutlastAChangeOfScope() {
        JsonNode delivery = list(project.spec(), "--domain", "delivery");
        assertThat(values(delivery, "id")).startsWith("CAP-13").hasSize(6);
        project.set("{'capabilities': {'CAP-18': {'effect_type': 'search'}}}").ok();
        assertThat(values(list("--domain", "claims"), "domain")).containsOnly("claims");
        JsonNode all = list("--all");
        assertThat(all.get(12)).isEqualTo(delivery.get(0));
        assertThat(all.at("/17/effect_type").asText()).isEqualTo("search");
    }

    @Test
    void singleCallsAreAScopeAndANewScopeSaysWhatItDrops() {
        project.set("{'server_name': 'shop', 'input': {'source': 'openapi.yaml'}, 'consumer': {'who': 'A clerk',"
                        + " 'problems': 'Late orders'}}")
                .ok();
        list("--include", "CAP-1,CAP-2");
        project.run("design_state", "advance", "--to", "hypothesizing").ok();
        assertThat(project.run("list_capabilities", "--domain", "claims").ok().err())
                .contains("leaves out CAP-1");
    }

    @Test
    void searchAndShowReachBeyondTheScopeAndWriteNothing() {
        list(project.spec(), "--domain", "claims");
        Map<Path, String> before = project.files();
        assertThat(project.run("list_capabilities", "--search", "booking pickups")
                        .ok()
                        .out()
                        .lines()
                        .toList()
                        .get(1))
                .startsWith("CAP-24")
                .endsWith("[not in scope]");
        assertThat(project.run("list_capabilities", "--show", "CAP-24").ok().out())
                .contains("slot (body, string: morning, afternoon)", "Fails with: 422");
        assertThat(project.run("list_capabilities", "--show", "CAP-99").refusal())
                .contains("--search");
        assertThat(project.files()).isEqualTo(before);
        assertThat(values(list("--include", "CAP-24"), "id")).containsExactly("CAP-24");
        assertThat(list()).hasSize(7);
    }

    @Test
    void aSearchSaysWhatItLeftOut() {
        list(project.spec());
        assertThat(project.run("list_capabilities", "--search", "shipment", "--limit", 2)
                        .ok()
                        .out())
                .containsPattern("the best 2 of \\d\\d")
                .contains("--limit");
        JsonNode all = project.run("list_capabilities", "--search", "shipment", "--limit", 99, "--json")
                .ok()
                .json();
        assertThat(all.path("capabilities")).hasSizeGreaterThan(12);
        assertThat(all.path("more").asBoolean(true)).isFalse();
    }

    @Test
    void showHasWhatARecipeNeedsAndSaysNothingTwice() {
        project = Project.of(project.root(), """
            security: [{key: []}]
            paths:
              /orders:
                get:
                  parameters:
                    - {name: page, in: query, schema: {type: integer}}
                    - {name: with, in: query, description: 'More. FILLER Give "lines" or "tax".'}
                  responses:
                    '200':
                      headers: {X-Total: {}}
                      content: {application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Order'}}}}
                post:
                  requestBody: {content: {application/json: {schema: {properties: {file: {properties: {
                    name: {type: string}, text: {type: string, description: It must be base64.}}}}}}}}
                  responses: {'201': {content: {application/json: {schema: {$ref: '#/components/schemas/Order'}}}}}
            components:
              securitySchemes: {key: {type: apiKey, in: header, name: Authorization, description: Start it with key.}}
              schemas:
                Order: {properties: {id: {type: integer}, total: {type: integer}, state: {enum: [open, paid]},
                                     buyer: {$ref: '#/components/schemas/Buyer'}}}
                Buyer: {properties: {login: {type: string}, last: {$ref: '#/components/schemas/Order'}}}
            """.replace(
                        "FILLER", "It helps a lot. ".repeat(3) + "It is " + "very ".repeat(90) + "useful."));
        assertThat(project.run("list_capabilities", project.spec(), "--show", "CAP-1,cap-2")
                        .ok()
                        .out())
                .contains(
                        "[key: Start it with key.]",
                        "paged by page (page)",
                        "… Give \"lines\" or \"tax\".",
                        "Returns Order[]: id total (integer); state (open|paid); buyer (Buyer)",
                        "Buyer: login (string); last (Order)",
                        "Response headers: X-Total",
                        "- file.text (optional, string) It must be base64.",
                        "Returns Order, as above")
                .containsOnlyOnce("requires auth");
    }

    @Test
    void aboveAHundredTheyMoveToTheirOwnFileAndTheTextIsPaged() {
        project = Project.of(
                project.root(),
                IntStream.range(0, 300)
                        .mapToObj(n -> "  /things" + n + ": {get: {tags: [" + (n < 100 ? "few" : "many") + "]}}\n")
                        .collect(Collectors.joining("", "paths:\n", "")));
        assertThat(project.run("list_capabilities", project.spec()).ok().out())
                .hasSizeLessThan(10_000)
                .contains("--page 2");
        assertThat(Json.keys(project.state().at("/capabilities/0")))
                .containsExactly("id", "capability", "domain", "effect_type");
        assertThat(project.read(project.state().path("capabilities_file").asText()))
                .contains("GET /things299");
        list("--domain", "few");
        assertThat(project.state().has("capabilities_file")).isFalse();
        assertThat(project.state().at("/capabilities/99/source_ref").asText()).isEqualTo("GET /things99");
    }

    @Test
    void laterCallsDoNotFetchAgain() {
        try (Loopback server = new Loopback().serve("/api.yaml", "text/yaml", project.read(Project.SPEC))) {
            project.run("fetch_spec", server.url("/api.yaml")).ok();
            project.run("count_endpoints", server.url("/api.yaml")).ok();
            project.run("draft_design", server.url("/api.yaml")).ok();
            list("--search", "claim");
            project.run("render_plan", "--draft").ok();
            assertThat(server.targets()).containsExactly("/api.yaml");
        }
    }

    @Test
    void refreshKeepsIdsAndTheDesignAndNamesWhatChanged() {
        project = Project.ofExampleDesign(project.root());
        list("--all");
        JsonNode categories = project.state().path("proposed_categories");
        String spec = project.read(Project.SPEC)
                .replace("paths:\n", "paths:\n  /pallets: {get: {tags: [shipments]}}\n")
                .replaceFirst("(?s)  /shipments/\\{shipment_id}/proof:.*?(?=\n  /)", "")
                .replace("/tracking/{tracking_number}", "/track/{tracking_number}")
                .replace("[morning, afternoon]", "[morning, evening]")
                .replace("Newest first.", "Reworded.");
        project.write("v3.yaml", spec);
        assertThat(project.run("list_capabilities", project.root().resolve("v3.yaml"))
                        .refusal())
                .contains("--refresh");
        JsonNode result = project.run("list_capabilities", project.root().resolve("v3.yaml"), "--refresh", "--json")
                .ok()
                .json();
        assertThat(result.path("added")).isEqualTo(json("[{'id': 'CAP-36', 'source_ref': 'GET /pallets'}]"));
        assertThat(values(result.path("removed"), "id")).containsExactly("CAP-11");
        assertThat(values(result.path("changed"), "id")).containsExactly("CAP-12", "CAP-24");
        assertThat(result.path("affected_tools")).isEqualTo(json("['track_order', 'arrange_return']"));
        assertThat(project.state().path("proposed_categories")).isEqualTo(categories);
        assertThat(project.state().path("status").asText()).isEqualTo("reviewing");
        assertThat(project.run("coverage_check").out()).contains("PHANTOM", "CAP-11", "UNASSIGNED", "CAP-36");
        assertThat(list("--all")).isEqualTo(result.path("capabilities"));
        assertThat(project.run("list_capabilities", "--refresh").ok().out()).contains("0 added, 0 removed, 0 changed");
    }
}
