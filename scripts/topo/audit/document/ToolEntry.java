package topo.audit.document;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import topo.api.Effect;
import topo.audit.CallOrder;
import topo.audit.CallOrder.Edge;
import topo.audit.Candidate;
import topo.audit.score.Criterion;
import topo.audit.score.Rating;
import topo.audit.score.ToolArgument;
import topo.base.Json;
import topo.base.text.Names;
import topo.base.text.Prose;
import topo.code.Feature;
import topo.code.Feature.Kind;
import topo.code.model.JsonSchemas;
import topo.code.model.SideEffect;

/** A candidate as an entry of the spec: whole for a tool, brief for the others. */
public final class ToolEntry {
    private static final int INPUT_DEPTH = 3;
    private static final int RESULT_DEPTH = 1;

    private ToolEntry() {}

    public static ObjectNode whole(Candidate tool, CallOrder dependencies) {
        Feature feature = tool.feature();
        ObjectNode json = Json.object()
                .put("name", tool.name())
                .put("description", tool.description())
                .put("category", tool.category())
                .put("id", tool.id())
                .put("kind", feature.kind().label())
                .put("source_function", sourceFunction(feature))
                .put("source_file", feature.place().toString())
                .put("code", tool.lines());
        json.set("parameters", parameters(tool));
        json.set("returns", returns(tool));
        json.put("effect", tool.action().label()).set("side_effects", Json.array(sideEffects(tool)));
        json.put("idempotent", isIdempotent(tool)).set("auth", Json.array(auth(feature)));
        json.put("estimated_latency", tool.latency())
                .put("suitability_score", tool.score())
                .put("rationale", tool.rationale());
        ObjectNode criteria = json.putObject("criteria");
        tool.rating()
                .marks()
                .forEach((criterion, mark) -> criteria.putObject(criterion.id())
                        .put("score", mark.score())
                        .put("evidence", mark.evidence()));
        json.set(
                "depends_on",
                Json.array(
                        dependencies.of(tool.name()).stream().map(Edge::needs).toList()));
        json.set("wrappers", Json.array(Wrappers.of(tool)));
        json.set("needs_review", Json.array(doubts(tool, json)));
        return json.set("corrected", Json.array(Json.keys(tool.correction())));
    }

    static ObjectNode brief(Candidate one) {
        ObjectNode json = Json.object()
                .put("name", one.name())
                .put("id", one.id())
                .put("source_function", sourceFunction(one.feature()))
                .put("source_file", one.feature().place().toString())
                .put("suitability_score", one.score())
                .put("rationale", one.rationale());
        ObjectNode scores = json.putObject("scores");
        one.rating().marks().forEach((criterion, mark) -> scores.put(criterion.id(), mark.score()));
        return json;
    }

    static boolean isIdempotent(Candidate tool) {
        boolean byEffect = tool.correction().has("effect")
                && !tool.correction().path("criteria").has(Criterion.IDEMPOTENCY.id());
        return byEffect
                ? tool.action().reads() || tool.feature().method().matches("PUT|DELETE")
                : tool.rating().mark(Criterion.IDEMPOTENCY).score() > Rating.FIT;
    }

    private static String sourceFunction(Feature feature) {
        return feature.is(Kind.ROUTE) && !feature.handler().name().isEmpty()
                ? feature.handler().name()
                : feature.call();
    }

    private static ObjectNode parameters(Candidate tool) {
        ObjectNode parameters = Json.object();
        ToolArgument.of(tool.feature()).forEach(input -> parameters.set(input.name(), parameter(input, tool)));
        for (Map.Entry<String, JsonNode> correction :
                tool.correction().path("parameters").properties()) {
            if (correction.getValue().path("omit").asBoolean()) {
                parameters.remove(correction.getKey());
            } else if (correction.getValue().has("in") && !parameters.has(correction.getKey())) {
                parameters.set(correction.getKey(), corrected(Json.object(), correction.getValue()));
            }
        }
        return parameters;
    }

    private static ObjectNode parameter(ToolArgument input, Candidate tool) {
        ObjectNode type = SpecTypes.of(input.schema(), INPUT_DEPTH);
        ObjectNode json = Json.object().put("type", "").put("description", Prose.stopped(Names.title(input.name())));
        json.put("required", input.required()).setAll(type);
        if (!tool.feature().is(Kind.FUNCTION)) {
            json.put("in", input.in());
        }
        if (!input.sourceName().equals(input.name())) {
            json.put("source_name", input.sourceName().isEmpty() ? null : input.sourceName());
        }
        JsonNode correction = tool.correction().path("parameters").path(input.name());
        if (input.inferred() && !correction.has("type")) {
            json.put("inferred", true);
        }
        return corrected(json, correction);
    }

    private static ObjectNode returns(Candidate tool) {
        Feature feature = tool.feature();
        JsonNode schema = feature.is(Kind.COMMAND)
                ? JsonSchemas.string()
                : feature.handler().response();
        String said = Prose.plain(feature.handler().doc().returns().text());
        String named = feature.returnType().isEmpty()
                ? schema.path("title").asText(schema.at("/items/title").asText(""))
                : Prose.oneLine(feature.returnType());
        String otherwise = switch (feature.kind()) {
            case COMMAND -> "What the command prints.";
            case ROUTE -> "The body of the reply" + (named.isEmpty() ? "." : " (" + named + ").");
            case FUNCTION -> "The function's result" + (named.isEmpty() ? "." : " (" + named + ").");
        };
        ObjectNode json = Json.object().put("type", "").put("description", otherwise);
        json.setAll(SpecTypes.of(JsonSchemas.described(schema, said), RESULT_DEPTH));
        return corrected(json, tool.correction().path("returns"));
    }

    /** A new type makes the old one's details wrong. */
    private static ObjectNode corrected(ObjectNode json, JsonNode correction) {
        if (correction.has("type") && !correction.path("type").equals(json.path("type"))) {
            json.remove(List.of("format", "enum", "items", "properties"));
        }
        correction.properties().forEach(field -> json.set(field.getKey(), field.getValue()));
        return json.without("omit");
    }

    private static List<String> sideEffects(Candidate tool) {
        List<String> effects = new ArrayList<>(tool.feature().effects().stream()
                .filter(effect -> effect.kind() != SideEffect.Kind.AUTH_CONTEXT)
                .map(SideEffect::described)
                .toList());
        if (!tool.action().reads() && !tool.feature().changesState()) {
            effects.add((tool.action() == Effect.DELETE ? "deletes something" : "may change state")
                    + "; the scan did not find where");
        }
        return tool.corrected("side_effects", effects);
    }

    private static List<String> auth(Feature feature) {
        List<String> auth = new ArrayList<>(feature.handler().auth());
        feature.effects().stream()
                .filter(effect -> effect.kind() == SideEffect.Kind.AUTH_CONTEXT
                        && feature.handler().auth().isEmpty())
                .forEach(effect -> auth.add(effect.evidence()));
        return auth;
    }

    /** What the code does not tell, as the fields of a correction that would. */
    private static List<String> doubts(Candidate tool, JsonNode entry) {
        List<String> doubts = new ArrayList<>();
        if (tool.name().matches("tool(?:_\\d+)?")) {
            doubts.add("name");
        }
        if (!tool.isDescribed()) {
            doubts.add("description");
        }
        entry.path("parameters").properties().stream()
                .filter(parameter -> parameter.getValue().path("type").asText().equals(SpecTypes.UNKNOWN)
                        && !parameter.getValue().has("source_type"))
                .forEach(parameter -> doubts.add("parameters." + parameter.getKey() + ".type"));
        if (entry.at("/returns/type").asText().equals(SpecTypes.UNKNOWN)) {
            doubts.add("returns.type");
        }
        boolean unseen = !tool.feature().handler().code().exists()
                || (!tool.action().reads() && !tool.feature().changesState());
        if (unseen && !tool.correction().has("side_effects")) {
            doubts.add("side_effects");
        }
        return doubts;
    }
}
