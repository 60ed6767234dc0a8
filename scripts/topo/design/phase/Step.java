package topo.design.phase;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import topo.api.survey.Survey;
import topo.base.text.Prose;
import topo.design.coverage.Coverage;
import topo.state.Approval;
import topo.state.Challenge;
import topo.state.PlanFiles;
import topo.state.State;
import topo.state.Status;

/**
 * Something that a phase still has to do.
 *
 * @param id the value of {@code next}
 * @param todo what is missing, and the way to supply it
 */
public record Step(String id, String todo) {
    static final Step APPROVAL = new Step(
            "review",
            "The user has not approved this design. Present it (review_design --present), and after a clear yes run "
                    + "design_state advance --approved.");

    static final Step RECIPES = new Step("recipes", "Mend these with design_state set.");
    private static final int IDS_SHOWN = 20;

    /** All that stands between the state and its next phase, in order. */
    static List<Step> open(State state, Path root) {
        return switch (state.status()) {
            case INTAKE -> intake(state);
            case SCOPING -> scoping(state);
            case ANALYZING ->
                state.capabilities().isEmpty()
                        ? List.of(new Step("analysis", "No capabilities are stored. Run list_capabilities."))
                        : List.of();
            case HYPOTHESIZING -> hypothesis(state);
            case REVIEWING -> review(state);
            case OUTPUTTING, COMPLETE ->
                Approval.holds(state) && coverage(state).isEmpty() ? output(state, root) : review(state);
        };
    }

    /** What follows a phase that has nothing open. */
    static Step after(Status status) {
        String advance = "Run design_state advance, then ";
        return switch (status) {
            case INTAKE -> new Step("scope", "The intake is stored. " + advance + "settle the scope.");
            case SCOPING ->
                new Step(
                        "analysis",
                        "The scope is settled. Run list_capabilities, then design_state advance --to hypothesizing.");
            case ANALYZING -> new Step("design", "The capabilities are stored. " + advance + "design from the tasks.");
            case HYPOTHESIZING -> new Step("review", "The design is ready. " + advance + "present it to the user.");
            case REVIEWING -> APPROVAL;
            case OUTPUTTING -> new Step("complete", "The plan exists. " + advance + "hand it over.");
            case COMPLETE ->
                new Step(
                        "done",
                        "The design is final. If the user wants to revise it, run design_state reset --to reviewing.");
        };
    }

    private static List<Step> intake(State state) {
        List<String> missing = new ArrayList<>();
        missing.add(state.serverName().isEmpty() ? "server_name" : "");
        missing.add(state.source().isBlank() ? "input.source" : "");
        missing.add(state.consumer().isEmpty() ? "consumer.who" : "");
        missing.add(state.problems().isEmpty() ? "consumer.problems" : "");
        missing.removeIf(String::isEmpty);
        return missing.isEmpty()
                ? List.of()
                : List.of(new Step(
                        "intake", "Missing: " + String.join(", ", missing) + ". Store them with design_state set."));
    }

    private static List<Step> scoping(State state) {

        if ((state.endpointCount() > 0 && state.endpointCount() <= Survey.SCOPING_LIMIT)
                || !state.scope().selectedDomains().isEmpty()
                || !state.capabilities().isEmpty()) {
            return List.of();
        }
        String choose = "let the user choose, and run list_capabilities --domain NAME (or --all).";
        return List.of(
                !state.scope().hasDomains()
                        ? new Step("domains", "The domains are not known yet. Run count_endpoints, " + choose)
                        : new Step("scope", "No domains are selected. Present those of count_endpoints, " + choose));
    }

    private static List<Step> hypothesis(State state) {
        if (state.categories().isEmpty()) {
            return List.of(
                    new Step("design", "There are no proposed_categories. Design them from the consumer's tasks."));
        }
        List<Step> steps = new ArrayList<>(coverage(state));
        Challenge challenge = state.challenge();
        if (challenge.assessments().isEmpty()) {
            steps.add(new Step(
                    "advocate", "There is no devil_advocate_output. Run review_design --brief, and the advocate."));
        }
        List<String> owed = Verdicts.unanswered(challenge);
        if (challenge.synthesis().isEmpty() || (challenge.answers() != null && !owed.isEmpty())) {
            steps.add(new Step(
                    "synthesis",
                    "Store the synthesis, which answers the strongest case"
                            + (owed.isEmpty() ? "" : ", and answers for " + Prose.some(owed, IDS_SHOWN)) + "."));
        }
        if (!state.isCompared()) {
            steps.add(new Step(
                    "comparison",
                    "The comparison with one tool per endpoint is missing. After any trial, run review_design."));
        }
        return steps;
    }

    private static List<Step> review(State state) {
        List<Step> steps = new ArrayList<>(coverage(state));
        steps.add(APPROVAL);
        return steps;
    }

    private static List<Step> coverage(State state) {
        return new Coverage(state)
                .problems(IDS_SHOWN).stream()
                        .map(problem -> new Step("coverage", "The coverage is not clean. " + problem))
                        .toList();
    }

    private static List<Step> output(State state, Path root) {
        if (state.status() == Status.COMPLETE || PlanFiles.of(root, state).isCurrent(state)) {
            return List.of();
        }
        return List.of(
                state.language().isEmpty()
                        ? new Step(
                                "language",
                                "There is no plan yet. Settle the language, and run render_plan --language NAME.")
                        : new Step("plan", "There is no plan of this design yet. Run render_plan."));
    }
}
