package topo.design.patch;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import topo.design.coverage.Coverage;
import topo.state.Category;
import topo.state.State;

/** Whether the advocate's answer is whole, and whether the designer has answered it. */
public final class Verdicts {
    private static final Map<String, String> ALTERNATIVES = Map.of("SPLIT", "proposed_split", "RISK", "specific_risk");

    private Verdicts() {}

    /** What keeps an answer from being stored. */
    static List<String> faults(State state) {
        JsonNode output = state.tree().path(State.ADVOCATE);
        List<String> faults = new ArrayList<>();
        if (!new Coverage(state).isClean()) {
            faults.add("the advocate judges a design with clean coverage; run coverage_check and mend it first");
        }
        List<String> names = state.categories().stream().map(Category::name).toList();
        List<String> judged = new ArrayList<>();
        for (JsonNode assessment : output.path("category_assessments")) {
            String category = assessment.path("category").asText("");
            judged.add(category);
            String alternative =
                    ALTERNATIVES.getOrDefault(assessment.path("verdict").asText(""), "verdict");
            if (!names.contains(category)) {
                faults.add("the advocate judges " + category + ", which is no category; there are: "
                        + String.join(", ", names));
            }
            for (String key : List.of("reasoning", alternative)) {
                if (assessment.path(key).asText("").isBlank()) {
                    faults.add("the advocate's assessment of " + category + " has no " + key);
                }
            }
        }
        names.stream()
                .filter(name -> Collections.frequency(judged, name) != 1)
                .forEach(name -> faults.add("the advocate " + (judged.contains(name) ? "judges twice" : "skips")
                        + " the category " + name));
        for (JsonNode candidate : output.path("standalone_candidates")) {
            String id = candidate.path("capability_id").asText("");
            if (!state.capabilitiesById().containsKey(id)
                    || candidate.path("reasoning").asText("").isBlank()) {
                faults.add("the standalone candidate \"" + id
                        + "\" needs a capability_id that is in scope, and reasoning");
            }
        }
        if (output.path("strongest_case_for_1to1").asText("").isBlank()) {
            faults.add("the advocate's answer has no strongest_case_for_1to1");
        }
        return faults;
    }

    /** The categories with a SPLIT or RISK, and the standalone candidates, that {@code answers} has no entry for. */
    public static List<String> unanswered(State state) {
        JsonNode output = state.tree().path(State.ADVOCATE);
        List<String> raised = new ArrayList<>();
        for (JsonNode assessment : output.path("category_assessments")) {
            if (ALTERNATIVES.containsKey(assessment.path("verdict").asText(""))) {
                raised.add(assessment.path("category").asText(""));
            }
        }
        output.path("standalone_candidates")
                .forEach(candidate -> raised.add(candidate.path("capability_id").asText("")));
        raised.removeIf(
                key -> !state.tree().path(State.ANSWERS).path(key).asText("").isBlank());
        return raised;
    }
}
