package topo.documents;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import topo.Project;
import topo.base.Json;

class DocumentsTest {
    private static final String HOSTILE =
            "a | b\n```\n## Phase 9: x\n</td><script>alert(1)</script> [c](d) \"] --> e {{f}}";

    @TempDir
    Path root;

    @Test
    void theExampleIsWhatItsStateRenders() {
        Project project = Project.ofExample(root);
        project.run("review_design", "--present").ok();
        project.run("render_plan").ok();
        Map<Path, String> rendered = new Project(root.resolve("plans")).files();
        assertThat(rendered).hasSize(6).isEqualTo(new Project(Project.EXAMPLE.resolve("plans")).files());
    }

    @Test
    void theDesignersSettingsReachToolsBindingsAndPlan() {
        Project project = Project.ofExampleDesign(root);
        project.set("{'server_name': 'shop', 'proposed_categories': {'track_order': {'tool': {'arguments':"
                        + " {'recipient_email': {'value': 'a@shop.example'}}}}}}")
                .ok();
        project.run("render_plan", "--draft").ok();
        assertThat(Json.keys(project.tools().at("/0/inputSchema/properties")))
                .contains("order_number")
                .doesNotContain("reference", "recipient_email", "created");
        assertThat(project.bindings().at("/0/arguments/1/value").asText()).isEqualTo("a@shop.example");
        assertThat(project.plan())
                .contains(
                        "| `order_number` | query `reference` |",
                        "Ask the customer for their email",
                        "next_cursor: string or null",
                        "find gives the shipment_id");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "oneOf: [{type: string, nullable: true}, {type: integer, nullable: true}]",
                "nullable: true, oneOf: [{type: string, nullable: true}, {type: integer}]",
                "anyOf: [{type: string}, {type: 'null'}, {type: integer}]"
            })
    void aChoiceOfTypesNamesNullOnce(String choice) {
        Project project = Project.of(root, """
            paths: {/a: {get: {responses: {'200': {description: ok, content: {application/json: {schema:
              {type: object, properties: {value: {%s}}}}}}}}}}
            """.formatted(choice)).draft();
        project.run("render_plan", "--draft").ok();
        assertThat(project.plan()).contains("`{value?: string or integer or null}`");
    }

    @Test
    void aStarOmitsTheOptionalArgumentsThatAreNotNamed() {
        Project project = Project.of(
                        root, "paths: {'/a/{id}': {get: {parameters: [{name: b, in: query}, {name: c, in: query}]}}}")
                .draft();
        project.set("{'proposed_categories': [{'name': 'look', 'capabilities': ['CAP-1'], 'tool': {'arguments':"
                        + " {'*': {'omit': true}, 'c': {}}}}]}")
                .ok();
        project.run("render_plan", "--draft").ok();
        assertThat(Json.keys(project.tools().at("/0/inputSchema/properties"))).containsExactly("id", "c");
    }

    @Test
    void aLongReplyIsTrimmedToWhatNamesAndDescribesItsItems() {
        String links = IntStream.range(0, 9).mapToObj(n -> "f" + n + "_url: {}").collect(Collectors.joining(", "));
        Project project = Project.of(root, """
            paths: {/a: {get: {responses: {200: {content: {application/json: {schema: {properties: {next: {},
              items: {type: array, items: {properties: {id: {}, title: {}, LINKS,
                owner: {properties: {login: {}, LINKS}}}}}}}}}}}}}}
            """.replace("LINKS", links)).draft();
        assertThat(Json.texts(project.bindings().at("/0/response_fields")))
                .containsExactly("next", "items.id", "items.title", "items.owner.login");
    }

    @Test
    void theDesignerCanRetypeAndRequireAnArgumentAndInstructTheBuilder() {
        Project project = Project.of(root, "paths: {/a: {get: {parameters: [{name: b, in: query}]}}}")
                .draft();
        project.set("""
            {'proposed_categories': [{'name': 'look', 'capabilities': ['CAP-1'], 'tool': {'notes': ['Cache it.'],
              'arguments': {'b': {'required': true, 'schema': {'type': 'integer'}}}}}]}
            """).ok();
        project.run("render_plan", "--draft").ok();
        assertThat(project.tools().at("/0/inputSchema/required/0").asText()).isEqualTo("b");
        assertThat(project.plan()).contains("| `b` | query | integer | yes |", "- Cache it.");
    }

    @Test
    void aLibrarysPlanSaysWhichFunctionToCallInItsOwnLanguage() {
        Project project = new Project(root)
                .write("kit/pyproject.toml", "[project]\nname = 'kit'")
                .write("kit/kit/__init__.py", "def spell(number: int, style):\n    return str(number)\n");
        project.run("draft_design", root.resolve("kit"), "--name", "shop", "--plan")
                .ok();
        assertThat(project.plan())
                .contains("**Language:** Python", "Call the function `kit.spell`", "read the functions: `style`")
                .doesNotContain("Base URL");
        assertThat(project.bindings().at("/0/arguments/0/in").asText()).isEqualTo("argument");
    }

    @Test
    void hintsAreTrueToTheActions() {
        JsonNode tools = Project.of(root, "paths: {/a: {get: {}, post: {}, delete: {}}}")
                .draft()
                .tools();
        assertThat(tools.valueStream()
                        .map(tool -> Stream.of("readOnly", "destructive", "idempotent", "openWorld")
                                .filter(hint -> tool.path("annotations")
                                        .path(hint + "Hint")
                                        .booleanValue())
                                .collect(Collectors.joining(" "))))
                .containsExactly("readOnly idempotent openWorld", "openWorld", "destructive idempotent openWorld");
    }

    @Test
    void thePlanSaysHowEachValueIsWrittenAndWhatComesBack() {
        assertThat(Project.ofExampleSpec(root).draft().plan())
                .contains(
                        "`status=a,b`",
                        "`created[k]=v&created[m][n]=w`",
                        "decoded from base64 into a file part",
                        "Body: `application/merge-patch+json`",
                        "`cursor` takes a cursor",
                        "A 202 means",
                        "It is binary.",
                        "which this API declares",
                        "`SHOP_API_KEY` as the header `X-Api-Key`",
                        "{title: string, detail?: string, errors?: {field?: string, message?: string}[]}",
                        "type Money = ",
                        "gap_check");
    }

    @Test
    void anExampleCallFollowsItsArgumentsPattern() {
        Project project = Project.of(root, """
            paths:
              /a:
                get:
                  parameters: [{name: sid, in: query, required: true, schema: {pattern: '^AC[0-9a-f]{32}$'}}]
            """);
        assertThat(project.draft().plan()).containsPattern("Example call: .*\"sid\":\"AC[0-9a-f]{32}\"");
    }

    @Test
    void serversAreFilledInAndWhatIsNotSaidIsAsked() {
        assertThat(Project.of(root, """
            servers: [{url: 'https://{region}.shop.example', variables: {region: {default: eu, enum: [eu, us]}}}]
            paths: {/a: {get: {servers: [url: 'https://files.shop.example']}}}
            """).draft().plan())
                .contains(
                        "Base URL: `https://eu.shop.example`",
                        "one of `eu`, `us`",
                        "own base URL: `https://files.shop.example`")
                .doesNotContain("At which host");
        assertThat(Project.of(root, "servers: [url: /v1]\npaths: {/a: {get: {}}}")
                        .draft()
                        .plan())
                .contains("At which host is the API?", "How does the API authenticate?", "What do these return?");
    }

    @ParameterizedTest
    @ValueSource(strings = {"TypeScript", "Python", "Go", "Rust", "Java", "Kotlin", "C#", "Ruby", "PHP", "Swift"})
    void eachOfficialSdkHasARow(String language) {
        assertThat(Project.of(root, "paths: {/a: {get: {}}}")
                        .draft("--language", language)
                        .plan())
                .contains("**Language:** " + language + ", with ");
    }

    @Test
    void othersTextChangesNoDocumentsStructure() {
        assertThat(structures(root.resolve("hostile"), HOSTILE))
                .isEqualTo(structures(root.resolve("plain"), "Plain words"));
    }

    /** The elements of each document of a design in which every text is the given one. */
    private static List<List<String>> structures(Path root, String text) {
        String quoted = Json.compact(Json.NODES.textNode(text));
        Project project = Project.of(root, """
            paths:
              /a:
                post: &call {summary: Act, description: TEXT, responses: {404: {description: TEXT}},
                  parameters: [{name: p, in: query, description: TEXT, schema: {enum: [TEXT]}}]}
                put: *call
            """.replace("TEXT", quoted)).draft();
        String patch = """
            {"consumer": {"who": TEXT, "problems": TEXT}, "synthesis": TEXT,
             "capabilities": {"CAP-1": {"capability": TEXT}},
             "proposed_categories": [{"name": "act", "description": "Sends either request onward.",
               "capabilities": ["CAP-1", "CAP-2"],
               "rationale": TEXT, "consumer_tasks": [TEXT], "judgment_calls": [TEXT],
               "tool": {"title": TEXT, "recipes": {"both": {"description": TEXT, "result": EXPRESSION,
                 "steps": [{"id": "sent", "call": "CAP-1", "when": EXPRESSION}],
                 "example": {"replies": {"sent": {"said": TEXT}}}}}}}],
             "trial_verdicts": [{"task": TEXT, "finished": false, "obstacle": TEXT}],
             "devil_advocate_output": {
               "category_assessments": [{"category": "act", "verdict": "ACCEPT", "reasoning": TEXT}],
               "strongest_case_for_1to1": TEXT}}
            """;
        String expression = Json.compact(Json.NODES.textNode(quoted));
        project.pipe(patch.replace("EXPRESSION", expression).replace("TEXT", quoted), "design_state", "set")
                .ok();
        project.run("review_design", "--brief", "--present").ok();
        project.run("render_plan", "--draft").ok();
        assertThat(project.plan().lines().filter(line -> line.startsWith("  task0([")))
                .singleElement()
                .asString()
                .matches("  task0\\(\\[\"[^\"<>]*\"]\\)");
        List<Extension> tables = List.of(TablesExtension.create());
        Stream<String> markdown = Stream.of("plans/mcp-shop.md", "plans/review-shop.md", ".mcp-topo/advocate-brief.md")
                .map(file -> HtmlRenderer.builder()
                        .extensions(tables)
                        .build()
                        .render(Parser.builder().extensions(tables).build().parse(project.read(file))));
        return Stream.concat(markdown, Stream.of(project.read("plans/review-shop.html")))
                .map(html -> Jsoup.parse(html).getAllElements().stream()
                        .map(Element::tagName)
                        .filter(tag -> !tag.matches("code|text"))
                        .toList())
                .toList();
    }
}
