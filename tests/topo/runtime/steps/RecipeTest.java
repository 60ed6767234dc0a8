package topo.runtime.steps;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static topo.runtime.Previews.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import topo.Loopback;
import topo.base.Json;
import topo.runtime.Previews;
import topo.runtime.server.Preview;
import topo.tools.Tool;

class RecipeTest {
    private final Loopback api = Tracker.json(
                    new Loopback(), "/labels", "[{'id': 7, 'name': 'bug'}, {'id': 8, 'name': 'docs'}]")
            .otherwise(exchange -> Loopback.reply(exchange, 201, "{\"id\": 50}".getBytes(UTF_8)));

    @AfterEach
    void stop() {
        api.close();
    }

    @Test
    void oneCallLooksANameUpAndChangesManyThings() {
        JsonNode result = live(Tracker.LABEL_ALL).result("{'numbers': [1, 2], 'label': 'BUG', 'why': '\\\\(env) $x'}");
        assertThat(result).isEqualTo(json("{'status': 201, 'data': {'labelled': 2}}"));
        assertThat(api.targets()).containsExactly("/labels", "/issues/1/labels", "/issues/2/labels");
        assertThat(json(api.requests().get(2).body())).isEqualTo(json("{'label_id': 7, 'why': '\\\\(env) $x'}"));
    }

    @Test
    void aMissListsTheCandidatesAndWritesNothing() {
        assertThat(live(Tracker.LABEL_ALL).error("{'numbers': [1], 'label': 'ui'}"))
                .isEqualTo("None has the name \"ui\". Choose from: bug, docs.");
        assertThat(api.targets()).containsExactly("/labels");
    }

    @Test
    void aFailureInTheMiddleOfEachSaysWhatWasDoneAndWhatWasNot() {
        api.status("/issues/2/labels", 404);
        assertThat(live(Tracker.LABEL_ALL + ", 'errors': {'404': 'No such issue.'}")
                        .error("{'numbers': [1, 2, 3, 4], 'label': 'bug'}"))
                .contains(
                        "Step `added` failed. HTTP 404",
                        "No such issue.",
                        "Done: 1\nFailed: 2\nNot tried: 3, 4",
                        "- POST /issues/1/labels (step added, HTTP 201, id 50)");
        assertThat(api.targets()).containsExactly("/labels", "/issues/1/labels", "/issues/2/labels");
    }

    @Test
    void aBadValueForAnyItemStopsThemAll() {
        assertThat(live("'steps': [{'id': 'a', 'call': 'CAP-4', 'each': '[1, `two`]', 'with': {'number': '$item',"
                                + " 'label_id': 1}}]")
                        .error("{}"))
                .contains("Step `a` failed", "`number`", "That was for \"two\". No item was tried.");
        assertThat(api.targets()).isEmpty();
    }

    @Test
    void aWriteIsReportedWhateverFailsAfterIt() {
        String write = "'steps': [{'id': 'a', 'call': 'CAP-4', 'with': {'number': 1, 'label_id': 1}}";
        for (String after : List.of(
                ", {'id': 'b', 'value': 'error(`No.`)'}]",
                "], 'result': '.id.deeper'",
                ", {'id': 'b', 'call': 'CAP-3', 'with': {'number': '[]'}}]")) {
            assertThat(live(write + after).error("{}")).contains("These writes were made", "- POST /issues/1/labels");
        }
    }

    @Test
    void anErrorInASuccessfulReplyEndsARecipeThatDoesNotLookForIt() {
        Tracker.json(api, "/issues/1", "{'ok': false, 'error': 'not_authed'}");
        String read = "'steps': [{'id': 'a', 'call': 'CAP-3', 'with': {'number': 1}}], 'result': ";
        assertThat(live(read + "'{title}'").error("{}")).contains("Step `a` failed", "not_authed");
        assertThat(live(read + "'.title // .error'").result("{}").path("data").asText())
                .isEqualTo("not_authed");
    }

    @Test
    void noWriteIsSentUnlessAllowed() {
        assertThat(Tracker.recipe(Tracker.LABEL_ALL)
                        .sendingTo(api, false, 30)
                        .error("{'numbers': [1], 'label': 'bug'}"))
                .contains("--allow-writes");
        assertThat(api.requests()).extracting(Loopback.Request::method).containsExactly("GET");
    }

    @Test
    void whenAllowAndDefaultsDecideWhatIsSent() {
        api.status("/issues/5", 404, "ETag", "v1", "Set-Cookie", "session=1");
        JsonNode result = live("""
            'arguments': {'number': {'type': 'integer', 'default': 5}},
            'steps': [{'id': 'old', 'call': 'CAP-3', 'allow': [404]},
              {'id': 'skipped', 'call': 'CAP-1', 'when': '$old'},
              {'id': 'made', 'call': 'CAP-4', 'when': '$old == null', 'with': {'label_id': 1, 'why': 'null'}}],
            'result': '[$old, $skipped, .id, ($reply.old | .status, .headers.etag, .headers[`set-cookie`])]'\
            """).result("{}");
        assertThat(result.path("data")).isEqualTo(json("[null, null, 50, 404, 'v1', null]"));
        assertThat(api.targets()).containsExactly("/issues/5", "/issues/5/labels");
        assertThat(api.requests().get(1).body()).isEqualTo("{\"label_id\":1}");
    }

    @Test
    void anEmptyTextIsLeftOutUnlessItGoesIntoABody() {
        JsonNode result = live("""
            'arguments': {'state': 'CAP-2.state', 'label': {'type': 'string'}},
            'steps': [{'id': 'a', 'call': 'CAP-4', 'with': {'number': 1, 'label_id': '$in.label | length'}}],
            'result': '$in'\
            """).result("{'state': '', 'label': ''}");
        assertThat(result.path("data")).isEqualTo(json("{'label': ''}"));
    }

    @Test
    void nullPassesIntoAMergePatch() {
        Previews.of("PATCH /me", """
            'requestBody': {'content': {'application/merge-patch+json': {'schema':
              {'type': 'object', 'properties': {'bio': {'type': 'string'}}}}}}\
            """, "", """
            'recipes': {'edit': {'arguments': {'bio': 'CAP-1.bio'},
              'steps': [{'id': 'a', 'call': 'CAP-1', 'pass': ['bio']}]}}\
            """).sendingTo(api).result("{'action': 'edit'," + " 'bio':" + " null}");
        assertThat(api.requests().get(0).body()).isEqualTo("{\"bio\":null}");
    }

    @Test
    void whatTheDesignerWroteReachesTheDefinitionWhole() {
        Tool tool = Tracker.recipe("""
            'description': 'Labels go by name.', 'steps': [{'id': 'a', 'call': 'CAP-1'}],
            'arguments': {'edit': {'properties': {'old': {'type': 'string', 'description': 'A text. Or none.'}}}}\
            """).surface().tools().get(0);
        assertThat(Json.compact(tool.definition()))
                .contains("Labels go by name.", "A text. Or none.")
                .doesNotContain("x-mcp");
    }

    @Test
    void aTextComesExactlyAndWithoutCredentials() {
        api.serve("/raw", "text/plain", "{\"a\": 1}\r\nsecret-token-1");
        JsonNode result =
                live("'steps': [{'id': 'a', 'call': 'CAP-7'}], 'result': '[., (explode | reverse | implode | .[:7])]'")
                        .with(Map.of("SHOP_TOKEN", "secret-token-1"))
                        .result("{}");
        assertThat(Json.texts(result.path("data"))).containsExactly("{\"a\": 1}\r\n${SHOP_TOKEN}", "}NEKOT_");
    }

    @Test
    void untilRepeatsAReadAndOutlastsABusyServer() {
        AtomicInteger asked = new AtomicInteger();
        api.on(
                "/issues/1",
                exchange -> Loopback.reply(
                        exchange,
                        asked.incrementAndGet() == 1 ? 503 : 200,
                        ("{\"number\": " + asked + "}").getBytes(UTF_8),
                        "Retry-After",
                        "0"));
        assertThat(live(until(".number == 3")).result("{}").path("data")).isEqualTo(json("{'number': 3}"));
    }

    @Test
    void untilGivesUpWhereTheWaitWouldPassTheTimeLimit() {
        Tracker.json(api, "/issues/1", "{'title': 'busy'}", "Retry-After", "61");
        assertThat(live(until("false")).error("{}")).contains("within the limit of 60 s", "{\"title\":\"busy\"}");
        assertThat(api.targets()).hasSize(1);
    }

    @Test
    void theLimitsOnItemsAndRequestsAreCheckedBeforeTheFirst() {
        String each = "{'id': '%s', 'call': 'CAP-3', 'each': '[range(%d)]', 'with': {'number': '$item'}}";
        assertThat(live("'steps': [" + each.formatted("a", 101) + "]").error("{}"))
                .contains("101 items, and the limit is 100");
        assertThat(api.targets()).isEmpty();
        assertThat(live("'steps': [" + each.formatted("a", 100) + "," + each.formatted("b", 99) + ","
                                + each.formatted("c", 2) + "]")
                        .error("{}"))
                .contains("Step `c`", "limit of 200 requests");
        assertThat(api.targets()).hasSize(199);
    }

    @Test
    void aRecipeEndsAtItsTimeLimitAndAnExpressionAtItsOwn() {
        api.hang("/issues/1");
        RunLimits limits = new RunLimits(200, Duration.ofSeconds(2), Duration.ofMillis(200));
        Previews hanging = live("'steps': [{'id': 'a', 'call': 'CAP-3', 'with': {'number': 1}}]");
        Previews endless = live("'steps': [{'id': 'a', 'value': 'last(range(1e18))'}]");
        assertThat(Stream.of(hanging, endless)
                        .map(one -> new Preview(one.surface(), one.reach(), limits)
                                .call(one.surface().tools().get(0), Json.object())))
                .allSatisfy(result -> assertThat(result.text()).contains("Step `a` failed", "limit"));
        assertThat(live(Tracker.LABEL_ALL)
                        .result("{'numbers': [], 'label': 'bug'}")
                        .at("/data/labelled")
                        .asInt(-1))
                .isZero();
    }

    @Test
    void aPreviewThatSendsNothingRunsOnTheExample() {
        Previews offline =
                Tracker.recipe(Tracker.LABEL_ALL + ", 'example': {'replies': {'labels': [{'id': 3, 'name': 'ui'}]}}");
        JsonNode result = offline.result("{'numbers': [4, 5], 'label': 'ui'}");
        assertThat(result.path("requests").findValuesAsText("url"))
                .map(url -> url.replace("https://shop.example/v1", ""))
                .containsExactly("/labels", "/issues/4/labels", "/issues/5/labels");
        assertThat(result.at("/sample_response/data")).isEqualTo(json("{'labelled': 2}"));
        assertThat(offline.error("{'numbers': [4], 'label': 'bug'}")).contains("Choose from: ui.", "Nothing was sent.");
    }

    @Test
    void aFaultyRecipeSendsNothing() {
        assertThat(live("'steps': [{'id': 'a', 'call': 'CAP-4', 'with': {'number': 1, 'label_id': 1}}], 'result': '$b'")
                        .error("{}"))
                .contains("result: $b is not known here");
        assertThat(api.targets()).isEmpty();
    }

    @Test
    void aPlainActionsResultIsAnExpressionOverItsReply() {
        Tracker.json(api, "/issues", "[{'number': 1, 'title': 'A'}]", "X-Total-Count", "9");
        Previews plain = Previews.ofSpec(
                Tracker.SPEC,
                "'actions': {'CAP-2': {'name': 'find', 'result': '[$in.state, $reply.call.total, .[].title]'}}");
        assertThat(plain.sendingTo(api)
                        .result("{'action': 'find', 'state': 'open'}")
                        .path("data"))
                .isEqualTo(json("['open', 9, 'A']"));
    }

    private static String until(String test) {
        return "'steps': [{'id': 'a', 'call': 'CAP-3', 'with': {'number': 1}, 'until': '" + test + "'}]";
    }

    private Previews live(String members) {
        return Tracker.recipe(members).sendingTo(api);
    }
}
