package topo.audit;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import topo.api.Effect;
import topo.audit.score.CallContract;
import topo.audit.score.Criterion;
import topo.audit.score.Rating;
import topo.base.Json;
import topo.code.Feature;
import topo.code.syntax.Node;

/**
 * A feature as a possible tool. Each method gives the correction where there is one, else what the scan says.
 *
 * @param offered whether the project offers it to the outside, and does not just use it itself
 * @param usefulness the points that {@link Usefulness} gives it
 */
public record Candidate(
        CallContract call, String name, String category, boolean offered, Rating rating, int usefulness) {
    /** By score. A 5 is hardly a better tool than a 4: reading data or parsing a date is no flaw. */
    private static final List<Integer> POINTS = List.of(10, 20, 30, 40, 43);

    private static final int HIGHEST_PRIORITY = 100;

    public Feature feature() {
        return call.feature();
    }

    /** An object, or a missing node. */
    public JsonNode correction() {
        return call.correction();
    }

    public String id() {
        return feature().id();
    }

    public Effect effect() {
        return call.effect();
    }

    public int score() {
        return correction().path("score").asInt(rating.score());
    }

    /** From 0 to 100: how fit it is and how likely to be wanted. The sum of its marks parts those of one score. */
    public int priority() {
        int marks = (rating.total() - Rating.FIT * Criterion.values().length) / 2;
        return Math.max(0, Math.min(HIGHEST_PRIORITY, POINTS.get(score() - 1) + marks + usefulness));
    }

    public String rationale() {
        return correction().path("reason").asText(rating.rationale());
    }

    public String latency() {
        int time = rating.mark(Criterion.EXECUTION_TIME).score();
        return correction()
                .path("estimated_latency")
                .asText(time > Rating.FIT ? "fast" : time == Rating.FIT ? "medium" : "slow");
    }

    public List<String> refactoring() {
        return corrected("refactoring", rating.refactoring());
    }

    /** A corrected list of texts, or the scan's. */
    public List<String> corrected(String field, List<String> scanned) {
        return correction().has(field) ? Json.texts(correction().path(field)) : scanned;
    }

    /** {@code src/a.py:10-42}: the lines to read. */
    public String lines() {
        Node code = feature().handler().code();
        return code.exists()
                ? code.place() + "-" + code.lastLine()
                : feature().place().toString();
    }
}
