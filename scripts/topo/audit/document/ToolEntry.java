package topo.audit.document;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import topo.api.Effect;
import topo.audit.Audit;
import topo.audit.CallOrder.Edge;
import topo.audit.Candidate;
import topo.audit.score.Criterion;
import topo.audit.score.Rating;
import topo.audit.score.ToolArgument;
import topo.base.Json;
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

    public static ObjectNode whole(Candidate tool, Audit audit) {
        Feature feature = tool.feature();
        ObjectNode json = Json.object()
                .put("name", tool.name())
                .put("description", tool.call().description())
                .put("category", tool.category())
                .put("id", tool.id())
                .put("kind", feature.kind().label())
                .put("source_function", sourceFunction(feature))
                .put("source_file", feature.place().toString())
                .put("code", tool.lines());
        json.set("parameters", parameters(tool));
        json.set("returns", returns(tool));
        json.put("effect", tool.effect().label()).set("side_effects", Json.array(sideEffects(tool)));
        json.put("idempotent", isIdempotent(tool)).set("auth", Json.array(auth(feature)));
        json.put("estimated_latency", tool.latency())
                .put("suitability_score", tool.score())
                .put("priority", tool.priority())
                .put("rationale", tool.rationale());
        ObjectNode criteria = json.putObject("criteria");
        tool.rating()
                .marks()
                .forEach((criterion, mark) -> criteria.putObject(criterion.id())
                        .put("score", mark.score())
                        .put("evidence", mark.evidence()));
        json.set(
                "depends_on",
                Json.array(audit.dependencies().of(tool.name()).stream()
                        .map(Edge::needs)
                        .toList()));
        json.set("wrappers", Json.array(Wrappers.of(tool)));
        Map<String, String> doubts = OpenPoints.of(tool, json, audit.candidates());
        json.set("needs_review", Json.array(doubts.keySet()));
        json.set("unsure", Json.array(doubts.values().stream().distinct().toList()));
        return json.set("corrected", Json.array(Json.keys(tool.correction())));
    }

    static ObjectNode brief(Candidate one) {
        ObjectNode json = Json.object()
                .put("name", one.name())
                .put("id", one.id())
                .put("source_function", sourceFunction(one.feature()))
                .put("source_file", one.feature().place().toString())
                .put("suitability_score", one.score())
                .put("priority", one.priority())
                .put("rationale", one.rationale());
        ObjectNode scores = json.putObject("scores");
        one.rating().marks().forEach((criterion, mark) -> scores.put(criterion.id(), mark.score()));
        return json;
    }

    static boolean isIdempotent(Candidate tool) {
        return tool.rating().mark(Criterion.IDEMPOTENCY).score() > Rating.FIT;
    }

    private static String sourceFunction(Feature feature) {
        return feature.is(Kind.ROUTE) && !feature.handler().name().isEmpty()
                ? feature.handler().name()
                : feature.call();
    }

    private static ObjectNode parameters(Candidate tool) {
        ObjectNode parameters = Json.object();
        tool.call().inputs().forEach(input -> parameters.set(input.name(), parameter(input, tool)));
        return parameters;
    }

    private static ObjectNode parameter(ToolArgument input, Candidate tool) {
        ObjectNode type = SpecTypes.of(input.schema(), INPUT_DEPTH);
        ObjectNode json = Json.object().put("type", "").put("description", "");
        json.put("required", input.required()).setAll(type);
        if (!tool.feature().is(Kind.FUNCTION)) {
            json.put("in", input.in());
        }
        if (!input.sourceName().equals(input.name())) {
            json.put("source_name", input.sourceName().isEmpty() ? null : input.sourceName());
        }
        if (input.inferred()) {
            json.put("inferred", true);
        }
        return described(json, tool.correction().path("parameters").path(input.name()));
    }

    /** Without docs, the type's name is all that is known of a result. */
    private static ObjectNode returns(Candidate tool) {
        Feature feature = tool.feature();
        JsonNode schema = tool.call().result();
        String named = feature.returnType().isEmpty()
                ? schema.path("title").asText(schema.at("/items/title").asText(""))
                : Prose.oneLine(feature.returnType());
        String otherwise = feature.is(Kind.COMMAND)
                ? "What the command prints."
                : named.isEmpty() ? "" : "Declared as " + named + ".";
        ObjectNode json = Json.object().put("type", "").put("description", otherwise);
        String said = Prose.plain(feature.handler().doc().returns().text());
        json.setAll(SpecTypes.of(JsonSchemas.described(schema, said), RESULT_DEPTH));
        return described(json, tool.correction().path("returns"));
    }

    /** A reviewer's words stand as they were written, where docs are shortened. */
    private static ObjectNode described(ObjectNode json, JsonNode correction) {
        return correction.has("description") ? json.set("description", correction.path("description")) : json;
    }

    private static List<String> sideEffects(Candidate tool) {
        List<String> effects = new ArrayList<>(tool.feature().effects().stream()
                .filter(effect -> effect.kind() != SideEffect.Kind.AUTH_CONTEXT)
                .map(SideEffect::described)
                .toList());
        if (!tool.effect().reads() && !tool.feature().changesState()) {
            effects.add((tool.effect() == Effect.DELETE ? "deletes something" : "may change state")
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
}
