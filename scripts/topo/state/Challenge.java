package topo.state;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import topo.base.Json;

/**
 * What the devil's advocate said of a design, and the designer's answers.
 *
 * @param isGiven whether the advocate has spoken
 * @param synthesis the answer to the strongest case
 * @param answers by category or capability id; null in a state that answers everything in the synthesis
 */
public record Challenge(
        boolean isGiven,
        List<Assessment> assessments,
        List<Standalone> standalone,
        String strongestCase,
        String synthesis,
        @Nullable Map<String, String> answers) {
    /** The verdict on one category: ACCEPT, SPLIT or RISK. */
    public record Assessment(
            String category, String verdict, String reasoning, String proposedSplit, String specificRisk) {}

    /** A capability that the advocate would give a tool of its own. */
    public record Standalone(String capabilityId, String reasoning) {}

    static Challenge of(JsonNode state) {
        JsonNode advocate = state.path(State.ADVOCATE);
        return new Challenge(
                advocate.isObject(),
                Json.list(
                        advocate.path("category_assessments"),
                        node -> new Assessment(
                                node.path("category").asText(""),
                                node.path("verdict").asText(""),
                                node.path("reasoning").asText(""),
                                node.path("proposed_split").asText(""),
                                node.path("specific_risk").asText(""))),
                Json.list(
                        advocate.path("standalone_candidates"),
                        node -> new Standalone(
                                node.path("capability_id").asText(""),
                                node.path("reasoning").asText(""))),
                advocate.path("strongest_case_for_1to1").asText(""),
                state.path("synthesis").asText("").strip(),
                state.has("answers") ? Json.map(state.path("answers"), JsonNode::asText) : null);
    }

    /** Whether the advocate has said something other than in an earlier state. */
    public boolean isNewSince(Challenge earlier) {
        return isGiven
                && !(earlier.isGiven
                        && assessments.equals(earlier.assessments)
                        && standalone.equals(earlier.standalone)
                        && strongestCase.equals(earlier.strongestCase));
    }

    public String answer(String key) {
        return answers == null ? "" : answers.getOrDefault(key, "");
    }
}
