package topo.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import topo.Loopback;
import topo.api.reader.ApiReader;
import topo.api.survey.Profile;
import topo.api.survey.Survey;
import topo.base.Json;
import topo.runtime.request.BaseUrl;
import topo.runtime.result.Result;
import topo.runtime.result.Upstream;
import topo.runtime.server.Preview;
import topo.runtime.server.SendPolicy;
import topo.state.State;
import topo.tools.Compiler;
import topo.tools.Toolset;

/** The preview of a server "shop", whose one tool has every operation of a small spec. JSON here takes ' for ". */
public record Previews(Toolset surface, SendPolicy reach) {

    public static JsonNode json(String text) {
        return Json.parse(text.replace('\'', '"'), "the test");
    }

    /** An operation such as {@code GET /things}, with the members of its object. */
    public static Previews of(String ref, String operation) {
        return of(ref, operation, "", "");
    }

    /** Also takes further members of the spec, and those of the tool's settings. */
    public static Previews of(String ref, String operation, String rest, String settings) {
        String[] words = ref.split(" ", 2);
        return ofSpec(
                "'paths': {'%s': {'%s': {%s}}}%s"
                        .formatted(
                                words[1],
                                words[0].toLowerCase(Locale.ROOT),
                                operation,
                                rest.isEmpty() ? "" : "," + rest),
                settings);
    }

    public static Previews ofSpec(String members, String settings) {
        Survey survey = Survey.of(ApiReader.read(
                json("{'openapi': '3.1.0', 'servers': [{'url': 'https://shop.example/v1'}], " + members + "}")));
        State state = State.empty();
        state.tree().put("server_name", "shop");
        ObjectNode category = state.list(State.CATEGORIES).addObject().put("name", "things");
        category.set("tool", json("{" + settings + "}"));
        for (Profile profile : survey.profiles()) {
            String id = "CAP-" + (state.capabilities().size() + 1);
            state.list(State.CAPABILITIES)
                    .addObject()
                    .put("id", id)
                    .put("source_ref", profile.operation().ref());
            category.withArray("capabilities").add(id);
        }
        return new Previews(new Compiler(survey, state).compile(), new SendPolicy(null, false, Map.of()));
    }

    public Previews with(Map<String, String> environment) {
        return new Previews(surface, new SendPolicy(reach.upstream(), reach.writes(), environment));
    }

    public Previews sendingTo(Loopback api) {
        return sendingTo(api, true, 30);
    }

    public Previews sendingTo(Loopback api, boolean writes, int seconds) {
        Upstream upstream =
                new Upstream(BaseUrl.parse(api.origin()), Duration.ofSeconds(seconds), List.of(), reach.environment());
        return new Previews(surface, new SendPolicy(upstream, writes, reach.environment()));
    }

    public Result call(JsonNode arguments) {
        return new Preview(surface, reach).call(surface.tools().get(0), arguments);
    }

    public JsonNode result(String arguments) {
        Result result = call(json(arguments));
        assertThat(result.isError()).as(result.text()).isFalse();
        return Json.parse(result.text(), "the result");
    }

    public String error(String arguments) {
        Result result = call(json(arguments));
        assertThat(result.isError()).as(result.text()).isTrue();
        return result.text();
    }

    public JsonNode request(String arguments) {
        return result(arguments).path("request");
    }

    /** The path and query that would be sent, after the base URL. */
    public String target(String arguments) {
        return request(arguments).path("url").asText().replace("https://shop.example/v1", "");
    }
}
