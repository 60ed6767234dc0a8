package topo.api.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static topo.Project.json;
import static topo.Project.values;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import topo.Project;
import topo.base.Json;

class SurveyTest {
    @TempDir
    Path root;

    private JsonNode domains(Stream<String> paths) {
        Project project = Project.of(
                root, "paths:\n" + paths.map(path -> "  " + path + "\n").collect(Collectors.joining()));
        return project.run("count_endpoints", project.spec(), "--json")
                .ok()
                .json()
                .path("domains");
    }

    private JsonNode capability(String path) {
        Project project = Project.of(root, "paths:\n  " + path);
        return project.run("list_capabilities", project.spec(), "--json")
                .ok()
                .json()
                .at("/capabilities/0");
    }

    @Test
    void countsTheExampleAndWritesNothing() {
        Project project = Project.ofExampleSpec(root);
        JsonNode count =
                project.run("count_endpoints", project.spec(), "--json").ok().json();
        assertThat(count.path("endpoint_count").asInt()).isEqualTo(35);
        assertThat(count.path("needs_scoping").asBoolean()).isTrue();
        assertThat(count.at("/domains/1"))
                .isEqualTo(json("{'name': 'labels', 'endpoint_count': 3, 'depends_on': ['shipments']}"));
        assertThat(count.at("/domains/4/depends_on"))
                .as("by the field shipment_id")
                .isEqualTo(json("['shipments']"));
        assertThat(project.files()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"{}", "{tags: [default]}"})
    void pathsGiveTheDomainsWhereTagsDoNot(String operation) {
        Stream<String> paths = Stream.of("orders", "orders/{id}", "users")
                .map(path -> "/api/v1/" + path + ": {get: " + operation + "}");
        assertThat(values(domains(paths), "name")).containsExactly("orders", "users");
    }

    @Test
    void aPrefixThatHoldsEverythingIsLookedThrough() {
        assertThat(values(
                        domains(Stream.of("calls", "faxes").map(path -> "/accounts/{id}/" + path + ".json: {get: {}}")),
                        "name"))
                .containsExactly("calls", "faxes");
    }

    @Test
    void hundredsOfTagsAreMergedByTheirPrefix() {
        Stream<String> paths =
                IntStream.range(0, 240).mapToObj(n -> "/p" + n + ": {get: {tags: [area" + n % 6 + ".part" + n + "]}}");
        assertThat(domains(paths)).hasSize(6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        /orders: {get: {}}                                             | read
        /orders/search: {post: {}}                                     | search
        /rpc: {post: {operationId: DescribeOrders}}                    | read
        /orders: {post: {operationId: getOrCreateOrder}}               | write
        /folders/{id}/list: {post: {summary: Create a list}}           | write
        /oauth/token: {post: {operationId: getToken}}                  | write
        /orders/{id}/cancel: {post: {}}                                | delete
        /orders/{id}/delete: {get: {}}                                 | delete
        /orders/{id}/cancel: {get: {summary: Get the cancel status}}   | read
        /jobs/{id}:start: {post: {}}                                   | execute
        /users/{id}/settings: {put: {}}                                | configure
        /check-runs: {post: {}}                                        | write
        """)
    void tellsTheEffect(String path, String effect) {
        assertThat(capability(path).path("effect_type").asText()).isEqualTo(effect);
    }

    @Test
    void aCapabilityHasEveryFieldAndItsNotes() {
        assertThat(capability("""
            /orders/{id}/line-items:
                get:
                  summary: List an order's items.
                  deprecated: true
                  security: [{key: []}]
                  parameters: [{name: page, in: query}]
                  responses: {429: {description: Slow down}}
            """))
                .isEqualTo(Json.object()
                        .put("id", "CAP-1")
                        .put("capability", "List an order's items")
                        .put("entity", "line item")
                        .put("domain", "line-items")
                        .put("effect_type", "read")
                        .put("source_ref", "GET /orders/{id}/line-items")
                        .put("notes", "deprecated; requires auth: key; paged by page; idempotent; rate-limited"));
    }
}
