package topo.design;

import static org.assertj.core.api.Assertions.assertThat;
import static topo.Project.json;
import static topo.Project.values;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import topo.Project;
import topo.Scripts.Result;
import topo.base.Json;
import topo.runtime.steps.Tracker;

class RecipeRulesTest {
    private static final String EXAMPLE =
            "'example': {'arguments': {'numbers': [4], 'label': 'bug'}, 'replies': {'labels': [{'id': 7, 'name':"
                    + " 'bug'}]}}";

    private Project project;

    @BeforeEach
    void start(@TempDir Path root) {
        project = new Project(root)
                .write(
                        Project.SPEC,
                        Json.compact(json("{'openapi': '3.1.0', 'info': {'title': 'Tracker'}, " + Tracker.SPEC + "}")));
        project.run("list_capabilities", project.spec()).ok();
        project.set("""
            {'server_name': 'shop', 'exclude': [{'capabilities': ['GET /raw'], 'reason': 'Not needed.'}],
             'proposed_categories': {'triage': {'capabilities': ['CAP-4']},
               'inspect_work': {'capabilities': ['CAP-1..CAP-3', 'CAP-5', 'CAP-6']}}}
            """).ok();
        recipe(Tracker.LABEL_ALL + "," + EXAMPLE).ok();
        tool("triage", "'actions': {'CAP-4': {'hidden': true}}").ok();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '~', textBlock = """
        {'id': 'a', 'value': '1 +'}                             # step a, value: it does not compile
        {'id': 'a', 'value': 'if false then nope end'}          # there is no function nope/0
        {'id': 'a', 'value': '$later'}                          # $later is not known here. Known are: $in, $reply.
        {'id': 'a', 'value': '$item'}                           # $item is not known here
        {'id': 'a', 'value': '$in.labels'}                      # $in.labels is not known here
        {'id': 'a', 'call': 'CAP-99'}                           # step a: CAP-99 is no capability
        {'id': 'a', 'call': 'CAP-7'}                            # CAP-7 is excluded
        {'id': 'a', 'call': 'CAP-2', 'with': {'status': '1'}}   # has no argument status. Choose from: page, limit
        {'id': 'a', 'call': 'CAP-2', 'with': {'state': 'open'}} # a text needs quotes of its own
        {'id': 'a', 'call': 'CAP-3'}                            # needs number, which is required
        {'id': 'a', 'call': 'CAP-1', 'pages': 2}                # CAP-1 has no paging
        {'id': 'a', 'call': 'CAP-2', 'pages': 21}               # the limit is 20
        {'id': 'a', 'call': 'CAP-4', 'until': 'true'}           # a write is never repeated
        {'id': 'a', 'call': 'CAP-1', 'value': '1'}              # both a call and a value
        {'id': 'labels', 'call': 'CAP-1'}                       # CAP-4 is hidden, and no recipe calls it
        """)
    void aFaultIsToldWithItsStepWhenItIsStored(String step, String told) {
        Result result = recipe("'steps': [" + step + "], 'result': null");
        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.out()).contains(told);
        assertThat(project.run("review_design").out()).contains(told.replaceFirst("\\. .*", ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '~', textBlock = """
        'replies': {'labels': [{'id': 7, 'name': 'docs'}]}           # it ends in an error. None has the name
        'replies': {'labels': [{'id': 7, 'name': 'bug'}, {'id': []}]} # [].id is of type array
        'replies': {'labels': [{'id': 7, 'name': 'bug'}, {'x': 1}]}  # the API has no [].x
        'replies': {'labels': [{'name': 'bug'}]}                     # `label_id` is missing
        'replies': {'lables': []}                                    # a reply for lables
        'arguments': {'label': 'bug'}                                # `numbers` is missing
        """)
    void anExampleIsRunAndHeldAgainstTheApi(String example, String told) {
        Result result = recipe("'example': {" + example + "}");
        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.out()).contains(told);
        assertThat(project.run("render_plan", "--draft").err()).contains(told);
    }

    @Test
    void theReviewOfAToolShowsItsRequestsAndResult() {
        assertThat(project.run("review_design", "--tool", "triage").ok().out())
                .contains(
                        "sends GET /labels\n  sends POST /issues/4/labels {\"label_id\":7}",
                        "returns {\"status\":201,\"data\":{\"labelled\":1}}")
                .doesNotContain("\"action\"");
        assertThat(project.state().path("format_version").asInt()).isEqualTo(2);
    }

    @Test
    void theBindingsHaveTheRecipeAndItsCalls() {
        project.run("render_plan", "--draft").ok();
        JsonNode bindings = Json.parse(project.read("plans/mcp-shop.bindings.json"), "bindings");
        assertThat(values(bindings.at("/recipes/0/steps"), "id")).containsExactly("labels", "label", "added");
        assertThat(values(bindings.path("calls"), "source_ref"))
                .containsExactly("GET /labels", "POST /issues/{number}/labels");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '~', textBlock = """
        refused-type    # inspect_work # 'arguments': {'number': {'schema': {'type': 'string'}}}
        refused-type    # inspect_work # 'arguments': {'state': {'schema': {'enum': ['open', 'all']}}}
        unused-setting  # triage       # 'actions': {'CAP-4': {'arguments': {'why': {'default': 'x'}}}}
        unrun-note      # inspect_work # 'notes': ['Before listing, resolve each name to its id.']
        needs-lookup    # triage       # 'actions': {'CAP-4': {'hidden': false}}
        starved-result  # inspect_work # 'response_fields': ['name', 'title', 'data']
        no-example      # triage       # 'recipes': {'go': {'example': null}}
        first-page-only # inspect_work # 'recipes': {'one': {'steps': [{'id': 'a', 'call': 'CAP-2'}, \
                                         {'id': 'b', 'value': 'lookup($a; `title`; `x`)'}]}}
        """)
    void aWarningStandsUntilItIsAccepted(String rule, String name, String settings) {
        project.write(Project.SPEC, project.read(Project.SPEC).replace("\"title\":{", "\"body\":{},\"title\":{"));
        project.run("list_capabilities", "--refresh").ok();
        assertThat(severities(rule)).isEmpty();
        tool(name, settings).ok();
        assertThat(severities(rule)).containsOnly("warning");
        project.set("{'server': {'accepted': {'" + rule + ":" + name + "': 'Meant.'}}}")
                .ok();
        assertThat(severities(rule)).containsOnly("note");
    }

    @Test
    void aTrialNamesTheToolsWhoseNotesNothingRuns() {
        tool("triage", "'notes': ['Refuse a closed issue.']").ok();
        assertThat(project.run("try_design", "list").ok().out()).contains("Nothing runs the notes of triage");
    }

    @Test
    void aNoteThatStatesAFactIsNoWarning() {
        tool("triage", "'notes': ['The sandbox is reset each night.', 'Label ids differ between repositories.']")
                .ok();
        assertThat(severities("unrun-note")).isEmpty();
    }

    @Test
    void aServerSettingThatMatchesNothingIsTold() {
        assertThat(project.set("{'server': {'auth': [{'scheme': 'oauth'}]}}").out())
                .contains("server.auth names oauth");
        project.set("{'server': {'auth': null, 'arguments': {'owner': {'default': 'a'}}, 'accepted': {'x:y': 'z'}}}")
                .ok();
        assertThat(severities("unused-setting")).hasSize(2);
    }

    @Test
    void aChoiceOfAuthThatLocksACallOutIsTold(@TempDir Path root) {
        Project two = Project.of(root, """
            components: {securitySchemes: {user: {type: http, scheme: bearer}, admin: {type: http, scheme: basic}}}
            paths: {/a: {get: {security: [{user: []}]}}, /b: {get: {security: [{admin: []}]}}}\
            """).draft();
        assertThat(two.set("{'server': {'auth': [{'scheme': 'user'}]}}").ok().out())
                .contains("every scheme that CAP-2 can use");
    }

    @Test
    void aReversibleDeleteCanBeCorrectedToAWrite(@TempDir Path root) {
        Project tags = Project.of(root, "paths: {/tags: {post: {}}, '/tags/{id}': {delete: {}}}")
                .draft();
        tags.set("{'proposed_categories': [{'name': 'tag_things', 'capabilities': ['CAP-1', 'CAP-2']}]}")
                .ok();
        assertThat(tags.run("review_design").out()).contains("mixed-risk");
        tags.set("{'capabilities': {'CAP-2': {'effect_type': 'write'}}}").ok();
        assertThat(tags.run("review_design").out()).doesNotContain("mixed-risk");
    }

    private List<String> severities(String rule) {
        return project.run("review_design", "--json")
                .json()
                .path("findings")
                .valueStream()
                .filter(finding -> finding.path("rule").asText().equals(rule))
                .map(finding -> finding.path("severity").asText())
                .toList();
    }

    private Result recipe(String members) {
        return tool("triage", "'recipes': {'go': {" + members + "}}");
    }

    private Result tool(String name, String settings) {
        return project.set(Tracker.quoted("{'proposed_categories': {'" + name + "': {'tool': {" + settings + "}}}}"));
    }
}
