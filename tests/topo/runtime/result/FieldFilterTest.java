package topo.runtime.result;

import static org.assertj.core.api.Assertions.assertThat;
import static topo.runtime.Previews.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import topo.Loopback;
import topo.base.Json;
import topo.runtime.Previews;

class FieldFilterTest {
    /** Of these, only the id and the name are guessed to matter. */
    private static final String THING = IntStream.range(0, 12)
            .mapToObj(n -> "'part" + n + "_url': {}")
            .collect(Collectors.joining(", ", "{'properties': {'id': {}, 'name': {}, ", "}}"));

    private final Loopback api = new Loopback();

    @AfterEach
    void stop() {
        api.close();
    }

    private JsonNode data(String schema, String settings, String call, String reply) {
        api.serve("/t", "application/json", Json.compact(json(reply)));
        String operation = "'parameters': [{'name': '$select', 'in': 'query'}], 'responses': {'200': {'content':"
                + " {'application/json': {'schema': "
                + schema + "}}}}";
        return Previews.of("GET /t", operation, "", settings)
                .sendingTo(api)
                .result(call)
                .path("data");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'id': 1, 'error': 'over quota', 'hint': 'wait'}",
                "{'name': 'n', 'ok': false, 'why': 'x'}",
                "{'name': 'ok', 'data': {'id': 1, 'part1_url': 'u'}}",
                "{'thing': {'id': 1}, 'total': 1}",
                "[{'colour': 'red'}]"
            })
    void aFailureOrAnUnforeseenFormComesWhole(String reply) {
        assertThat(data(THING, "", "{}", reply)).isEqualTo(json(reply));
    }

    @Test
    void guessedFieldsKeepFaultsTotalsAndCursors() {
        String kept = "'id': 1, 'errors': [], 'warnings': ['old'], 'totalCount': 9, 'meta': {'next_cursor': 'c'";
        assertThat(data(THING, "", "{}", "{" + kept + ", 'took': 3}, 'part1_url': 'u', 'other': {'a': 1}}"))
                .isEqualTo(json("{" + kept + "}}"));
        assertThat(data("{'items': " + THING + "}", "", "{}", "[{'id': 1, 'next_step': 2}, {'error': 'gone', 'x': 0}]"))
                .isEqualTo(json("[{'id': 1}, {'error': 'gone'}]"));
    }

    @Test
    void theDesignersFieldsAreExactUnlessTheAnswerWouldBeLost() {
        String settings = "'response_fields': ['id']";
        assertThat(data(THING, settings, "{}", "{'id': 1, 'total': 2, 'error': 'e'}"))
                .isEqualTo(json("{'id': 1}"));
        assertThat(data(THING, settings, "{}", "{'fault': 'e'}")).isEqualTo(json("{'fault': 'e'}"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "'response_fields': ['id']"})
    void keepsWhatTheCallerSelects(String settings) {
        String reply = "{'id': 1, 'part3_url': 'u'}";
        assertThat(data(THING, settings, "{'select': 'id,part3_url'}", reply)).isEqualTo(json(reply));
        assertThat(data(THING, settings, "{'select': ''}", reply)).isEqualTo(json("{'id': 1}"));
    }
}
