package topo.design.phase;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import topo.api.survey.Survey;
import topo.base.BadInput;
import topo.base.cli.Finding.Severity;
import topo.design.Workspace;
import topo.design.Workspace.Loaded;
import topo.design.coverage.Coverage;
import topo.design.rules.RecipeFindings;
import topo.design.scope.Scope;
import topo.state.Approval;
import topo.state.PlanFiles;
import topo.state.State;
import topo.state.Status;
import topo.state.schema.Integrity;

/** Moves a design through its phases, each only when the one before it has nothing open. */
public record Advance(Workspace workspace, boolean approved) {

    /** One phase on, or phase by phase up to a status. The report's problems say what stopped it. */
    public Report to(@Nullable Status goal) {
        workspace.read();
        return workspace.change(state -> {
            if (goal != null && state.status().isAfter(goal)) {
                throw new BadInput(
                        "--to " + goal.label(), "the design is past it.", "Go back with design_state reset --to.");
            }
            if (state.status().isAfter(Status.REVIEWING) && !(Approval.holds(state) && new Coverage(state).isClean())) {
                Approval.withdraw(state);
            }
            Optional<String> outdated = workspace.outdatedApproval(state);
            if (outdated.isPresent()) {
                return Report.ofOutdated(state, outdated.get(), List.of());
            }
            Status last = goal == null ? state.status().next() : goal;
            List<String> problems = Integrity.lacks(state, state.status());
            while (problems.isEmpty() && last.isAfter(state.status())) {
                problems = Step.open(state, workspace.root()).stream()
                        .filter(step -> !(approved && step.equals(Step.APPROVAL)))
                        .map(Step::todo)
                        .toList();
                if (problems.isEmpty() && state.status().isAfter(Status.ANALYZING)) {
                    List<String> faults = RecipeFindings.of(
                                    state, () -> workspace.api(state).survey())
                            .lines(Severity.ERROR);
                    if (!faults.isEmpty()) {
                        return new Report(state.status().label(), Step.RECIPES, faults, List.of());
                    }
                }
                if (problems.isEmpty()) {
                    leave(state);
                }
            }
            return Report.of(state, workspace, problems);
        });
    }

    /** The user's yes counts even while the source is out of reach. */
    private void approve(State state) {
        try {
            workspace.approve(state, workspace.api(state));
        } catch (BadInput unreadable) {
            Approval.give(state);
            workspace.warn().accept("the approval has no record of the API. " + unreadable.getMessage());
        }
    }

    private void leave(State state) {
        if (state.status() == Status.INTAKE && state.endpointCount() == 0) {
            Loaded api = workspace.api(state);
            workspace.keep(api);
            api.describeIn(state);
            if (api.survey().profiles().size() > Survey.SCOPING_LIMIT) {
                Scope.listDomains(state, api.survey());
            }
        } else if (state.status() == Status.REVIEWING) {
            approve(state);
        } else if (state.status() == Status.OUTPUTTING) {
            state.setPlanPath(PlanFiles.of(workspace.root(), state).planPath());
        }
        state.moveTo(state.status().next());
    }
}
