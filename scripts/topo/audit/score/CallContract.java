package topo.audit.score;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import topo.api.Effect;
import topo.base.text.Prose;
import topo.code.Feature;
import topo.code.model.JsonSchemas;
import topo.source.CorrectedInputs;

/**
 * What a call takes, does and gives: a reviewer's word where there is one, else the code's. Scores follow from this.
 *
 * @param description "" if neither says what it does
 * @param result its schema, which is empty if nothing is known
 * @param correction an object, or a missing node
 */
public record CallContract(
        Feature feature,
        String description,
        List<ToolArgument> inputs,
        Effect effect,
        JsonNode result,
        JsonNode correction) {
    private static final int DESCRIPTION_LENGTH = 200;

    /** The effect is the feature's own, unless an amendment states another. */
    public static CallContract of(Feature feature, Effect effect, JsonNode correction) {
        String summary = feature.summary(DESCRIPTION_LENGTH);
        JsonNode result = feature.is(Feature.Kind.COMMAND)
                ? JsonSchemas.string()
                : feature.handler().response();
        return new CallContract(
                feature,
                correction.path("description").asText(summary.isEmpty() ? "" : Prose.stopped(summary)),
                ToolArgument.of(feature, correction.path("parameters")),
                Effect.named(correction.path("effect").asText()).orElse(effect),
                correction.has("returns") ? CorrectedInputs.schema(result, correction.path("returns")) : result,
                correction);
    }

    /** Whether the code shows a change, and no reviewer has found that it only reads. */
    public boolean changesState() {
        return feature.changesState() && !(correction.has("effect") && effect.reads());
    }

    public boolean isAskedFor() {
        return correction.path("recommend").asBoolean();
    }
}
