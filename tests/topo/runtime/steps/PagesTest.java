package topo.runtime.steps;

import static org.assertj.core.api.Assertions.assertThat;
import static topo.runtime.Previews.json;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import topo.Loopback;
import topo.base.Json;
import topo.runtime.Previews;

class PagesTest {
    private final Loopback api = new Loopback();

    @AfterEach
    void stop() {
        api.close();
    }

    @Test
    void aLinkGivesThePositionWhateverHostItNames() {
        Tracker.json(api, "/issues", "[1]", "Link", "<https://public.example/issues?page=2>; rel=\"next\"");
        Tracker.json(api, "/issues?page=2", "[2]", "Link", "<https://public.example/issues?page=1>; rel=\"prev\"");
        assertThat(all("CAP-2", 5, "")).isEqualTo(json("{'status': 200, 'data': [[1, 2], 2, false]}"));
    }

    @Test
    void aTotalSaysWhenToStopThoughThePagesAreCapped() {
        Tracker.json(api, "/issues?limit=50", "[1, 2]", "X-Total-Count", "3");
        Tracker.json(api, "/issues?page=2&limit=50", "[3]", "X-Total-Count", "3");
        assertThat(all("CAP-2", 5, "'limit': 50").path("data")).isEqualTo(json("[[1, 2, 3], 3, false]"));
        assertThat(api.targets()).hasSize(2);
    }

    @Test
    void withNoWordFromTheApiAShorterPageIsTheLast() {
        Tracker.json(api, "/issues?limit=2", "[1, 2]");
        Tracker.json(api, "/issues?page=2&limit=2", "[3]");
        assertThat(all("CAP-2", 5, "'limit': 2").path("data")).isEqualTo(json("[[1, 2, 3], 3, false]"));
    }

    @Test
    void aPageThatComesAgainIsNotJoined() {
        Tracker.json(api, "/issues", "[1, 2]");
        assertThat(all("CAP-2", 5, "'limit': 2").path("data")).isEqualTo(json("[[1, 2], 2, false]"));
    }

    @Test
    void aCursorIsFollowedAndTheResultSaysWhenPagesRanOut() {
        Tracker.json(api, "/events", "{'data': [1], 'next_cursor': 'b'}");
        Tracker.json(api, "/events?cursor=b", "{'data': [2], 'next_cursor': 'c'}");
        Tracker.json(api, "/events?cursor=c", "{'data': [3]}");
        assertThat(all("CAP-5", 3, "")).isEqualTo(json("{'status': 200, 'data': [{'data': [1, 2, 3]}, 3, false]}"));
        JsonNode cut = all("CAP-5", 2, "");
        assertThat(cut.path("incomplete").asBoolean()).isTrue();
        assertThat(cut.path("data")).isEqualTo(json("[{'data': [1, 2], 'next_cursor': 'c'}, null, true]"));
    }

    @Test
    void aCursorIsFollowedThoughTheSourceDoesNotDescribeTheReply() {
        Tracker.json(api, "/log", "{'rows': [1], 'nextCursor': 'b'}");
        Tracker.json(api, "/log?cursor=b", "{'rows': [2], 'nextCursor': null}");
        Previews log = Previews.of(
                "GET /log",
                "'parameters': [{'name': 'cursor', 'in': 'query'}]",
                "",
                "'recipes': {'all': {'steps': [{'id': 'a', 'call': 'CAP-1', 'pages': 3}], 'result': '.rows'}}");
        assertThat(log.sendingTo(api).result("{'action': 'all'}")).isEqualTo(json("{'status': 200, 'data': [1, 2]}"));
    }

    @Test
    void aNextAddressIsFollowedOnlyWithinItsOrigin() {
        try (Loopback other = new Loopback()) {
            Tracker.json(api, "/feed", "{'value': [1], 'nextLink': '" + api.origin() + "/feed?more'}");
            Tracker.json(api, "/feed?more", "{'value': [2], 'nextLink': '" + other.origin() + "/feed?most'}");
            JsonNode result = all("CAP-6", 5, "");
            assertThat(result.at("/data/0/value")).isEqualTo(json("[1, 2]"));
            assertThat(result.path("incomplete").asBoolean()).isTrue();
            assertThat(other.requests()).isEmpty();
        }
    }

    @Test
    void aPlainResultPointsToNoNextPageAfterItsTotalOrACut() {
        Previews plain = Previews.ofSpec(Tracker.SPEC, "'actions': {'CAP-2': {'name': 'find'}}")
                .sendingTo(api);
        Tracker.json(api, "/issues", "[1, 2]", "X-Total-Count", "2");
        assertThat(plain.result("{'action': 'find'}").has("note")).isFalse();
        Tracker.json(api, "/issues", "[1, '" + "x".repeat(50_000) + "']", "Link", "</issues?page=2>; rel=next");
        assertThat(Json.keys(plain.result("{'action': 'find'}")))
                .contains("truncated")
                .doesNotContain("next");
    }

    @Test
    void aStepWithoutPagesSaysThatItsListGoesOn() {
        Tracker.json(api, "/issues", "[1]", "X-Total-Count", "3");
        assertThat(Tracker.recipe("'steps': [{'id': 'a', 'call': 'CAP-2', 'with': {'limit': 50}}]")
                        .sendingTo(api)
                        .result("{}")
                        .path("note")
                        .asText())
                .contains("`a` read only 1 page");
    }

    private JsonNode all(String call, int pages, String with) {
        return Tracker.recipe(("'steps': [{'id': 'a', 'call': '%s', 'pages': %d, 'with': {%s}}],"
                                + " 'result': '[$a, $reply.a.total, $reply.a.more]'")
                        .formatted(call, pages, with))
                .sendingTo(api)
                .result("{}");
    }
}
