package topo.audit;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import topo.api.Effect;
import topo.audit.score.Criterion;
import topo.audit.score.Mark;
import topo.audit.score.Rating;
import topo.base.Json;
import topo.base.text.Names;
import topo.base.text.Prose;
import topo.code.Feature;
import topo.code.syntax.Node;

/**
 * A feature as a possible tool. Each method gives the correction where there is one, else what the scan says.
 *
 * @param offered whether the project offers it to the outside, and does not just use it itself
 * @param rating with the corrected criteria in it
 * @param correction an object, or a missing node
 */
public record Candidate(
        Feature feature, String name, String category, boolean offered, Rating rating, JsonNode correction) {
    private static final int DESCRIPTION_LENGTH = 200;

    static Candidate of(Feature feature, String name, String category, boolean offered, JsonNode correction) {
        Rating rating = Rating.of(feature);
        for (Criterion criterion : Criterion.values()) {
            JsonNode mark = correction.path("criteria").path(criterion.id());
            if (mark.isObject()) {
                rating = rating.with(
                        criterion,
                        new Mark(
                                mark.path("score").asInt(),
                                Prose.unstopped(mark.path("evidence").asText())));
            }
        }
        return new Candidate(feature, name, correction.path("category").asText(category), offered, rating, correction);
    }

    public String id() {
        return feature.id();
    }

    public int score() {
        return correction.has("score") ? correction.path("score").asInt() : rating.score();
    }

    public String rationale() {
        return correction.has("reason") ? correction.path("reason").asText() : rating.rationale();
    }

    public boolean isDescribed() {
        return correction.has("description")
                || !feature.summary(DESCRIPTION_LENGTH).isEmpty();
    }

    public String description() {
        String summary = feature.summary(DESCRIPTION_LENGTH);
        return correction.path("description").asText(Prose.stopped(summary.isEmpty() ? Names.title(name) : summary));
    }

    public Effect action() {
        return Effect.named(correction.path("effect").asText()).orElseGet(feature::effect);
    }

    public String latency() {
        int time = rating.mark(Criterion.EXECUTION_TIME).score();
        return correction
                .path("estimated_latency")
                .asText(time > Rating.FIT ? "fast" : time == Rating.FIT ? "medium" : "slow");
    }

    public List<String> refactoring() {
        return corrected("refactoring", rating.refactoring());
    }

    /** A corrected list of texts, or the scan's. */
    public List<String> corrected(String field, List<String> scanned) {
        return correction.has(field) ? Json.texts(correction.path(field)) : scanned;
    }

    /** {@code src/a.py:10-42}: the lines to read. */
    public String lines() {
        Node code = feature.handler().code();
        return code.exists()
                ? code.place() + "-" + code.lastLine()
                : feature.place().toString();
    }
}
