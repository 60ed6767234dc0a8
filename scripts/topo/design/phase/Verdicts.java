package topo.design.phase;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import topo.design.coverage.Coverage;
import topo.state.Category;
import topo.state.Challenge;
import topo.state.Challenge.Assessment;
import topo.state.Challenge.Standalone;
import topo.state.State;

/** Whether the advocate's answer is whole, and whether the designer has answered it. */
final class Verdicts {
    private Verdicts() {}

    /** What keeps a new answer of the advocate from being stored. */
    static List<String> faults(State before, State state) {
        Challenge challenge = state.challenge();
        List<String> faults = new ArrayList<>();
        if (!challenge.isNewSince(before.challenge())) {
            return faults;
        }
        if (!new Coverage(state).isClean()) {
            faults.add("the advocate judges a design with clean coverage; run coverage_check and mend it first");
        }
        List<String> names = state.categories().stream().map(Category::name).toList();
        List<String> judged =
                challenge.assessments().stream().map(Assessment::category).toList();
        challenge.assessments().forEach(assessment -> faults.addAll(faults(assessment, names)));
        names.stream()
                .filter(name -> Collections.frequency(judged, name) != 1)
                .forEach(name -> faults.add("the advocate " + (judged.contains(name) ? "judges twice" : "skips")
                        + " the category " + name));
        for (Standalone candidate : challenge.standalone()) {
            if (!state.capabilitiesById().containsKey(candidate.capabilityId())
                    || candidate.reasoning().isBlank()) {
                faults.add("the standalone candidate \"" + candidate.capabilityId()
                        + "\" needs a capability_id that is in scope, and reasoning");
            }
        }
        if (challenge.strongestCase().isBlank()) {
            faults.add("the advocate's answer has no strongest_case_for_1to1");
        }
        return faults;
    }

    /** The categories with a SPLIT or RISK, and the standalone candidates, that have no answer. */
    static List<String> unanswered(Challenge challenge) {
        return Stream.concat(
                        challenge.assessments().stream()
                                .filter(one -> !one.verdict().equals("ACCEPT"))
                                .map(Assessment::category),
                        challenge.standalone().stream().map(Standalone::capabilityId))
                .filter(key -> challenge.answer(key).isBlank())
                .toList();
    }

    private static List<String> faults(Assessment assessment, List<String> categories) {
        List<String> faults = new ArrayList<>();
        String lacks = "the advocate's assessment of " + assessment.category() + " has no ";
        if (!categories.contains(assessment.category())) {
            faults.add("the advocate judges " + assessment.category() + ", which is no category; there are: "
                    + String.join(", ", categories));
        }
        if (assessment.reasoning().isBlank()) {
            faults.add(lacks + "reasoning");
        }
        if (assessment.verdict().equals("SPLIT") && assessment.proposedSplit().isBlank()) {
            faults.add(lacks + "proposed_split");
        }
        if (assessment.verdict().equals("RISK") && assessment.specificRisk().isBlank()) {
            faults.add(lacks + "specific_risk");
        }
        return faults;
    }
}
