package topo.state;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import topo.base.Json;

/**
 * A trial's figures as the state keeps them, since the trial's log is not committed.
 *
 * @param liveCalls how many of the calls reached an API. The others ran on examples
 * @param tasks the tasks that its cost was booked to
 * @param design the digest of the design that was tried; empty if not all of it ran on the design that was reviewed
 */
public record TrialSummary(int calls, int errors, long tokens, int liveCalls, List<String> tasks, String design) {
    static final String KEY = "trial_summary";

    /** The two things that can be tried, by their keys. */
    public static final String DESIGN = "design";

    public static final String BASELINE = "baseline";

    public static Optional<TrialSummary> in(State state, String side) {
        JsonNode node = state.tree().path(KEY).path(side);
        return Optional.of(new TrialSummary(
                        node.path("calls").asInt(),
                        node.path("errors").asInt(),
                        node.path("tokens").asLong(),
                        node.path("live_calls").asInt(),
                        Json.texts(node.path("tasks")),
                        node.path("digest").asText("")))
                .filter(summary -> summary.calls() > 0);
    }

    public void putIn(State state, String side) {
        ObjectNode json = state.object(KEY).putObject(side).put("calls", calls).put("errors", errors);
        json.put("tokens", tokens)
                .put("live_calls", liveCalls)
                .put("digest", design)
                .set("tasks", Json.array(tasks));
    }
}
