package topo.tools;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import topo.Project;

/** What a draft makes of odd specs, in its tools, its bindings and its plan. */
class DraftedCallsTest {
    @TempDir
    Path root;

    private List<String> refs(Project project) {
        return Project.values(project.bindings(), "source_ref");
    }

    @Test
    void aPathWrittenTwiceKeepsTheOperationsAndParametersOfEach() {
        Project project = Project.of(root, """
            paths:
              /crates: {parameters: [{name: depot, in: query}], get: {}}
              /crates: {post: {}}
            paths:
              /crates: {delete: {}}
            """).draft();
        assertThat(refs(project)).containsExactly("GET /crates", "POST /crates", "DELETE /crates");
        assertThat(project.bindings()
                        .valueStream()
                        .map(one -> one.path("arguments").size()))
                .containsExactly(1, 0, 0);
    }

    @Test
    void soDoesJsonAndAMethodWrittenTwiceIsNamed() {
        Project project = new Project(root).write(Project.SPEC, """
            {"openapi": "3.0.3", "paths": {"/a": {"get": {}, "put": {"summary": "x"}}, "/a": {"put": {}}}}
            """);
        assertThat(project.run("draft_design", project.spec(), "--name", "shop", "--plan")
                        .ok()
                        .err())
                .contains("put of /a is repeated");
        assertThat(refs(project)).containsExactly("GET /a", "PUT /a");
    }

    @Test
    void azuresOverloadsAreOperationsWhoseQueryIsSentOnlyByParameters() {
        Project project = new Project(root).write(Project.SPEC, """
            swagger: '2.0'
            paths: {/bins: {get: {}}}
            x-ms-paths:
              /bins?comp=stats&overload=2: {get: {parameters: [$ref: '#/parameters/Comp']}}
            parameters: {Comp: {name: comp, in: query, required: true, type: string, enum: [stats]}}
            """).draft();
        assertThat(refs(project)).containsExactly("GET /bins", "GET /bins?comp=stats&overload=2");
        assertThat(project.plan()).contains("The path to send is `/bins`.", "Always send query `comp` as `\"stats\"`.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        put: {}                                  | true
        patch: {}                                | true
        post: {operationId: Crates_Update}       | true
        post: {summary: Replaces the lid}        | true
        post: {operationId: createChangeRequest} | false
        get: {operationId: listUpdates}          | false
        """)
    void whatOverwritesIsDestructive(String operation, boolean hint) {
        Project project =
                Project.of(root, "paths: {/crates: {" + operation + "}}").draft();
        assertThat(project.tools().at("/0/annotations/destructiveHint").asBoolean())
                .isEqualTo(hint);
    }

    @Test
    void anOverwriteIsStillGroupedWithTheWrites() {
        Project project = Project.of(root, "paths: {/crates: {post: {}}, '/crates/{id}': {put: {}}}")
                .draft();
        assertThat(project.tools()).hasSize(1);
    }

    @Test
    void valuesThatNoEnumCanPortablyHoldAreGivenInWords() {
        JsonNode fields = Project.of(root, """
            paths: {/a: {get: {parameters: [{name: n, in: query, schema: {enum: [1, 2], nullable: true}},
              {name: s, in: query, schema: {type: string, enum: ['', x]}}]}}}
            """).draft().tools().at("/0/inputSchema/properties");
        assertThat(fields.path("n")).isEqualTo(Project.json("{'type': 'integer', 'description': 'N. One of: 1, 2.'}"));
        assertThat(fields.path("s").has("enum")).isFalse();
        assertThat(fields.at("/s/description").asText()).endsWith("One of: \"\", x.");
    }

    @Test
    void thePlanTellsABuilderWhatThePreviewDoes() {
        String plan = Project.of(root, """
            paths:
              /files/{+path}:
                put:
                  security: []
                  parameters: [{name: api_key, in: query}]
                  requestBody: {content: {application/json: {schema: {properties: {serial: {readOnly: true}},
                    oneOf: [{required: [serial, a], properties: {a: {}}}, {required: [b], properties: {b: {}}}]}}}}
                  responses: {'200': {description: ok, headers: {ETag: {}}}}
            components: {securitySchemes: {app: {type: oauth2, flows: {clientCredentials: {tokenUrl: /oauth}}}}}
            """).draft().plan();
        assertThat(plan)
                .contains(
                        "with its slashes kept",
                        "needs `a`; needs `b`",
                        "`etag`",
                        "grant_type=client_credentials",
                        "`SHOP_CLIENT_SECRET`")
                .containsPattern("own credentials\\?.*`api_key`")
                .containsOnlyOnce("2^53");
    }
}
