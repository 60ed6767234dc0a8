package topo.documents.review;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import topo.base.template.View;
import topo.base.text.Prose;
import topo.state.Approval;
import topo.state.State;
import topo.state.TaskVerdict;
import topo.state.TrialSummary;
import topo.verify.trial.TrialReport;

/** What a trial measured, and what that can show. */
public final class TrialView {
    private TrialView() {}

    /** Puts the figures of the logs into the state. Without a log, those that it has stay. */
    public static State summarize(Path root, State state) {
        TrialReport.ofDesign(root, state)
                .ifPresent(report -> summary(report, state).putIn(state, TrialSummary.DESIGN));
        TrialReport.ofBaseline(root, state)
                .ifPresent(report -> summary(report, state).putIn(state, TrialSummary.BASELINE));
        return state;
    }

    private static TrialSummary summary(TrialReport report, State state) {
        return new TrialSummary(
                report.total().calls(),
                report.total().errors(),
                report.total().tokens(),
                report.liveCalls(),
                report.tasks().keySet().stream().filter(task -> !task.isEmpty()).toList(),
                report.outdated() ? "" : Approval.digest(state));
    }

    static View of(State state, UnaryOperator<String> text) {
        Optional<TrialSummary> tried = TrialSummary.in(state, TrialSummary.DESIGN);
        Optional<TrialSummary> baseline = tried.flatMap(any -> TrialSummary.in(state, TrialSummary.BASELINE));
        List<TaskVerdict> verdicts = state.trialVerdicts();
        long finished = verdicts.stream().filter(TaskVerdict::finished).count();
        List<View> troubles = verdicts.stream()
                .filter(verdict -> !verdict.finished() || !verdict.obstacle().isBlank())
                .map(verdict -> new View()
                        .with("task", text.apply(Prose.stopped(verdict.task())))
                        .with("outcome", verdict.finished() ? "Finished, with an obstacle" : "Not finished")
                        .with("obstacle", text.apply(verdict.obstacle())))
                .toList();
        return new View()
                .with("finished", verdicts.isEmpty() ? "" : finished + " of " + Prose.count(verdicts.size(), "task"))
                .list("trial", tried.stream().map(TrialView::figures).toList())
                .list("baseline", baseline.stream().map(TrialView::figures).toList())
                .list("troubles", troubles)
                .with(
                        "caveats",
                        String.join(
                                " ",
                                tried.map(one -> caveats(one, baseline, state))
                                        .orElse(List.of(
                                                verdicts.isEmpty()
                                                        ? "There was no trial: nobody has used this design, so"
                                                                + " nothing shows that it gets tasks done."
                                                        : "No calls or tokens were recorded, so this rests on"
                                                                + " the consumer's word alone."))));
    }

    private static View figures(TrialSummary summary) {
        return new View()
                .with("calls", Prose.count(summary.calls(), "call"))
                .with("errors", Prose.count(summary.errors(), "error"))
                .with("spent", Prose.number(summary.tokens()));
    }

    private static List<String> caveats(TrialSummary tried, Optional<TrialSummary> baseline, State state) {
        List<String> caveats = new ArrayList<>();
        int onExamples = tried.calls() - tried.liveCalls();
        caveats.add(
                onExamples == 0
                        ? "The trial ran against an API."
                        : (tried.liveCalls() == 0 ? "The trial" : Prose.count(onExamples, "call"))
                                + " ran on examples and sent nothing. That shows whether a model finds the tools and"
                                + " calls them well, but not what the API answers, how large its replies are, or that"
                                + " a task really gets done.");
        caveats.add(
                state.trialVerdicts().isEmpty()
                        ? "Nobody has recorded which tasks were finished."
                        : "What was finished is the consumer's own verdict.");
        if (!tried.design().equals(Approval.digest(state))) {
            caveats.add("The design has changed since, so these figures are of an earlier one.");
        }
        if (baseline.filter(other -> !Set.copyOf(other.tasks()).equals(Set.copyOf(tried.tasks()))
                        || (other.liveCalls() == 0) != (tried.liveCalls() == 0))
                .isPresent()) {
            caveats.add(
                    "The two runs differ in their tasks or in whether they reached an API, so compare them with care.");
        }
        return caveats;
    }
}
