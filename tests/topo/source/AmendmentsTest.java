package topo.source;

import static org.assertj.core.api.Assertions.assertThat;
import static topo.api.openapi.Specs.write;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import topo.Scripts;
import topo.api.openapi.Operations;
import topo.base.Json;
import topo.base.TextFiles;

class AmendmentsTest {
    private static final String SPEC = """
        openapi: 3.0.3
        info: {title: Pots, version: '1'}
        paths:
          /pots:
            get: {operationId: listPots, summary: List, responses: {200: {description: Pots}}}
          /pots/{id}:
            get:
              operationId: getPot
              responses:
                200: {description: A pot, content: {application/json: {schema: {$ref: '#/components/schemas/Pot'}}}}
        components:
          schemas:
            Pot: {type: object, properties: {size: {type: string}}}
        """;
    private static final String LIDS = "paths: {/lids: {get: {summary: List the lids}}}";

    @TempDir
    Path dir;

    private String source = "api.yaml";

    @BeforeEach
    void writeTheSpec() {
        write(dir, source, SPEC);
    }

    private Scripts.Result run(String script, Object... words) {
        return Scripts.run(
                script, Stream.concat(Stream.of(words), Stream.of("--dir", dir)).toArray());
    }

    private JsonNode fetch() {
        return run("fetch_spec", dir.resolve(source), "--json").ok().json();
    }

    private Scripts.Result amend(String text) {
        return run("fetch_spec", dir.resolve(source), "--json", "--amend", write(dir, "amendment.yaml", text));
    }

    private JsonNode stored() {
        return Snapshot.stored(dir).orElseThrow().openapi();
    }

    private List<String> endpoints() {
        return Operations.of(stored()).stream().map(Operations.Entry::sourceRef).toList();
    }

    private static List<String> misfits(JsonNode result) {
        return Json.texts(result.path("warnings")).stream()
                .filter(line -> line.startsWith(Amendments.MISFIT))
                .toList();
    }

    @Test
    void addsChangesAndRemovesAndMarksTheModelsWork() {
        JsonNode result = amend("""
            {"openapi": "3.1.0",
             "paths": {"/lids": {"get": {}}, "/pots": {"get": {"summary": "List the pots"}}, "/pots/{id}": null},
             "components": {"schemas": {"Pot": {"properties": {"size": {"type": "integer"}}}}}}
            """).ok().json();

        assertThat(Json.compact(result.path("amended"))).isEqualTo("{\"added\":1,\"changed\":1,\"removed\":1}");
        assertThat(endpoints()).containsExactly("GET /pots", "GET /lids");
        assertThat(stored().path("openapi").asText()).isEqualTo("3.0.3");
        assertThat(stored().at("/paths/~1pots/get/operationId").asText()).isEqualTo("listPots");
        assertThat(stored().findValuesAsText("x-mcp-topo-amended")).containsExactly("changed", "added");
        assertThat(stored().at("/components/schemas/Pot/properties/size/type").asText())
                .isEqualTo("integer");
        assertThat(dir.resolve(source)).hasContent(SPEC);
    }

    @Test
    void reachesThePlanInACloneAndSurvivesARefresh() throws IOException {
        amend(LIDS).ok();
        Files.delete(dir.resolve(Snapshot.FILE));
        run("draft_design", dir.resolve(source), "--name", "pots", "--plan").ok();

        assertThat(TextFiles.read(dir.resolve("plans/mcp-pots.md")))
                .contains("GET /lids", "Are the amendments right?", "by a model, in an amendment");
        assertThat(run("list_capabilities", "--refresh").ok().out()).contains("0 added, 0 removed");
        assertThat(amend("paths: {/jars: {get: {}}}").ok().out()).contains("list_capabilities --refresh");
        assertThat(run("list_capabilities", "--refresh").ok().out()).contains("1 added, 0 removed");
    }

    @Test
    void aSecondAddsToTheFirstAndBothCanBeDropped() {
        amend(LIDS).ok();
        amend(LIDS).ok();
        amend("paths: {/lids: {post: {}}}").ok();
        assertThat(endpoints()).contains("GET /lids", "POST /lids");
        assertThat(TextFiles.read(dir.resolve(Amendments.FILE))).containsOnlyOnce("List the lids");

        run("fetch_spec", dir.resolve(source), "--drop-amendments").ok();
        assertThat(fetch().has("amended")).isFalse();
        assertThat(endpoints()).containsExactly("GET /pots", "GET /pots/{id}");
    }

    @Test
    void theStoredCopySaysWhenItsAmendmentsHaveChanged() {
        run("draft_design", dir.resolve(source)).ok();
        run("fetch_spec", dir.resolve(source), "--out", "other.json", "--amend", write(dir, "a.yaml", LIDS))
                .ok();

        assertThat(run("count_endpoints", dir.resolve(source)).ok().err()).contains("amendments.json has changed");
    }

    @Test
    void thoseOfAnotherSourceAreNamedAndNotApplied() {
        amend(LIDS).ok();
        source = "moved.yaml";
        write(dir, source, SPEC);

        assertThat(Json.texts(fetch().path("warnings"))).anyMatch(line -> line.contains("amends api.yaml"));
        assertThat(endpoints()).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        '/pots:'      | '/vases:'                    | GET /pots is gone from the source   | /pots: {get: null}
        summary: List | summary: Find                | GET /pots has changed in the source | /pots: {get: {}}
        'components:' | '  /lids: {get: {}}\\ncomponents:' | GET /lids was added by an amendment | /lids: {get: {}}
        """)
    void oneThatNoLongerFitsIsReportedUntilItIsAmendedAgain(String old, String edit, String report, String again) {
        amend("paths: {/pots: {get: {summary: All pots}}, /lids: {get: {}}}").ok();
        write(dir, source, SPEC.replace("listPots", "allPots"));
        assertThat(misfits(fetch())).isEmpty();

        write(dir, source, SPEC.replace(old, edit.replace("\\n", "\n")));
        assertThat(misfits(fetch())).singleElement().asString().contains(report);
        assertThat(endpoints()).hasSize(3);
        assertThat(run("count_endpoints", dir.resolve(source)).ok().err()).contains(report);

        amend("paths: {" + again + "}").ok();
        assertThat(misfits(fetch())).isEmpty();
        assertThat(endpoints()).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        [] | Give a part of an OpenAPI 3 document
        paths: {a | not valid YAML
        /lids: {get: {}} | a path goes under
        swagger: '2.0' | an amendment is OpenAPI 3
        x-mcp-topo-unread: null | x-mcp-topo-read
        paths: null | would remove every endpoint
        paths: {/lids: {GET: {}}} | the methods are get, put
        paths: {/lids: {get: {}}, /lids: {put: {}}} | the key is repeated
        paths: {'/lids/:id': {get: {}}} | variables in braces
        paths: {'/pots/{pot}': {put: {}}} | the API spells this path /pots/{id}
        paths: {/lids: {get: null}} | the API has no such part
        paths: {/lids: {get: {params: []}}} | an operation's keys are
        paths: {/lids: {get: {parameters: {a: 1}}}} | give a list
        paths: {/lids: {get: {parameters: [{name: a, in: body}]}}} | A body goes in requestBody
        paths: {/lids: {get: {parameters: [{name: a, in: path}]}}} | its path has no {a}
        paths: {/lids: {put: {requestBody: {type: object}}}} | PUT /lids > requestBody
        paths: {/lids: {put: {requestBody: {$ref: 'other.yaml'}}}} | must start with #/components/
        components: {schemas: {Pot: null}} | there is no such component
        x-mcp-topo-calls: {add: {}} | function NAME
        x-mcp-topo-prefix: /api | give each file or folder its start
        x-mcp-topo-prefix: {lids.js: /api} | no endpoint was read from it
        x-mcp-topo-read: [lids.js] | neither unread nor a file
        """)
    void aBadOneIsExplainedAndStoresNothing(String text, String fault) {
        assertThat(amend(text).refusal()).contains("amendment.yaml", fault);
        assertThat(dir.resolve(".mcp-topo")).doesNotExist();
    }

    @Test
    void serversAndSecuritySettleTheQuestionsOfDocs() {
        source = "page.md";
        write(dir, source, "## GET /pots");
        assertThat(fetch().path("warnings").toString()).contains("base URL", "authenticated");

        JsonNode amended = amend("{servers: [{url: 'https://pots.test'}], security: []}")
                .ok()
                .json();
        assertThat(amended.path("warnings").toString()).doesNotContain("base URL", "authenticated");
        run("draft_design", dir.resolve(source), "--name", "pots", "--plan", "--force")
                .ok();
        assertThat(TextFiles.read(dir.resolve("plans/mcp-pots.md")))
                .contains("What do these do?")
                .doesNotContain("What is the base URL?", "authenticated?", "authenticate?");
    }

    @Test
    void questionsJoinThoseOfTheReader() {
        source = "page.md";
        write(dir, source, "## GET /pots");
        amend("x-mcp-topo-questions: [Who may buy a pot]").ok();
        assertThat(Json.compact(stored())).contains("Who may buy a pot");
        assertThat(stored().path("x-mcp-topo-questions").toString()).contains("What is the base URL");

        amend("x-mcp-topo-questions: null").ok();
        assertThat(stored().path("x-mcp-topo-questions")).isEmpty();
    }

    @Test
    void theSkillsExampleAddsItsEndpointWithEveryInput() {
        String reference = TextFiles.read(Scripts.HOME.resolve("skills/mcp-topo/references/amend.md"));
        String example = reference.substring(reference.indexOf("<<'YAML'") + 8, reference.indexOf("\nYAML\n"));

        assertThat(Scripts.pipe(example, "fetch_spec", dir.resolve(source), "--amend", "-", "--dir", dir)
                        .ok()
                        .out())
                .contains("1 added")
                .doesNotContain("refunds");
        assertThat(run("list_capabilities", "--show", "CAP-3").ok().out()).contains("shipment_id", "notify", "reason");
    }

    @Test
    void aDamagedFileIsNotPassedOver() {
        write(dir, Amendments.FILE, "{\"format_version\": 1, \"sources\": {\"api.yaml\": [{\"amendment\": 1}]}}");

        assertThat(run("fetch_spec", dir.resolve(source)).refusal()).contains("amendments.json", "restore");
    }

    @Test
    void aPrefixMovesThePathsOfItsFilesAndCanBeReplaced() {
        source = "shop";
        write(dir, "shop/package.json", "{\"dependencies\": {\"express\": \"4\"}}");
        for (String name : List.of("pots", "lids")) {
            write(dir, "shop/" + name + ".js", """
                const app = require('express')();
                app.get('/%s/:id', (req, res) => res.json({}));
                app.listen(80);
                """.formatted(name));
        }
        amend("x-mcp-topo-prefix: {pots.js: /v1}").ok();
        assertThat(endpoints()).containsExactlyInAnyOrder("GET /v1/pots/{id}", "GET /lids/{id}");

        amend("{x-mcp-topo-prefix: {pots.js: /v2, .: /api}}").ok();
        assertThat(endpoints()).containsExactlyInAnyOrder("GET /api/v2/pots/{id}", "GET /api/lids/{id}");

        amend("x-mcp-topo-prefix: {pots.js: null}").ok();
        assertThat(endpoints()).containsExactlyInAnyOrder("GET /api/pots/{id}", "GET /api/lids/{id}");
    }

    @Test
    void aLostPathLeavesASpecIncompleteInEveryScriptUntilItIsCovered() {
        assertThat(fetch().path("complete").asBoolean()).isTrue();
        write(dir, source, SPEC.replace("components:", "  /lids: {$ref: lids.yaml}\ncomponents:"));

        assertThat(fetch().at("/unread/0/files/0").asText()).isEqualTo("lids.yaml");
        assertThat(run("fetch_spec", dir.resolve(source)).ok().out()).contains("not complete", "--amend");
        assertThat(run("list_capabilities").ok().err()).contains("not complete", "lids.yaml");
        assertThat(run("count_endpoints", dir.resolve(source)).ok().err()).contains("not complete");
        assertThat(run("draft_design", dir.resolve(source), "--name", "pots", "--plan", "--force")
                        .ok()
                        .err())
                .contains("not complete");
        assertThat(TextFiles.read(dir.resolve("plans/mcp-pots.md"))).contains("Are endpoints missing?");

        assertThat(amend(LIDS).ok().json().path("complete").asBoolean()).isFalse();
        assertThat(amend("x-mcp-topo-read: [lids.yaml]")
                        .ok()
                        .json()
                        .path("complete")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void aPageWithNoEndpointCanBeAmendedAndIsUnreadAgainWhenItChanges() {
        source = "page.md";
        write(dir, source, "# Lids\n\nAsk the server for its lids.\n");
        assertThat(run("fetch_spec", dir.resolve(source)).refusal()).contains("--amend");
        assertThat(amend(LIDS + "\nx-mcp-topo-read: [page.md]")
                        .ok()
                        .json()
                        .path("complete")
                        .asBoolean())
                .isTrue();

        write(dir, source, "# Lids\n\nAsk the server for its lids, or add one.\n");
        assertThat(fetch().at("/unread/0/reason").asText()).contains("no longer fits");
        assertThat(endpoints()).containsExactly("GET /lids");
        assertThat(amend("x-mcp-topo-read: [page.md]")
                        .ok()
                        .json()
                        .path("complete")
                        .asBoolean())
                .isTrue();
        assertThat(fetch().path("complete").asBoolean()).isTrue();
    }
}
