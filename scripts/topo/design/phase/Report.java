package topo.design.phase;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import topo.base.BadInput;
import topo.base.Json;
import topo.base.cli.Finding.Severity;
import topo.base.text.Names;
import topo.base.text.Prose;
import topo.design.ApiDrift;
import topo.design.Workspace;
import topo.design.coverage.Coverage;
import topo.design.rules.RecipeFindings;
import topo.state.DraftMark;
import topo.state.State;
import topo.state.Status;
import topo.state.patch.Patch;
import topo.state.schema.Integrity;

/**
 * What {@code design_state} answers.
 *
 * @param status null when the file is too damaged to tell
 * @param context what is stored, for someone who resumes
 */
public record Report(@Nullable String status, Step next, List<String> problems, List<String> context) {
    private static final int NAMES_SHOWN = 30;
    private static final int COVERAGE_IDS = 40;

    /** Checks the file and says where to resume. It changes nothing. */
    public static Report resuming(Workspace workspace, @Nullable String serverName) {
        if (!workspace.file().exists() && !workspace.file().goodCopy().exists()) {
            return new Report(
                    "intake",
                    new Step("intake", "There is no design here yet. Begin with the intake."),
                    List.of(),
                    List.of());
        }
        State state;
        try {
            state = workspace.file().read();
        } catch (BadInput e) {
            return workspace.file().exists() ? damaged(null, List.of(e.input() + ": " + e.problem())) : deleted();
        }
        List<String> problems = Integrity.problems(state);
        if (!problems.isEmpty()) {
            return damaged(state.statedStatus(), problems);
        }
        if (serverName != null && !state.serverName().isEmpty() && !serverName.equals(state.serverName())) {
            problems.add("This design is for the server " + state.serverName() + ", not " + serverName
                    + ". Ask the user whether to go on with it, rename it, or start again (design_state reset --all).");
        }
        Optional<String> outdated = problems.isEmpty() ? workspace.outdatedApproval(state) : Optional.empty();
        return outdated.isPresent()
                ? ofOutdated(state, outdated.get(), contextOf(state))
                : new Report(state.status().label(), nextOf(state, workspace), problems, contextOf(state));
    }

    static Report ofOutdated(State state, String problem, List<String> context) {
        Step next = new Step(Step.APPROVAL.id(), ApiDrift.REMEDY);
        return new Report(state.status().label(), next, List.of(Names.capitalized(problem)), context);
    }

    public static Report of(State state, Workspace workspace, List<String> problems) {
        return new Report(state.status().label(), nextOf(state, workspace), problems, List.of());
    }

    /** Stores a patch. The report has the coverage, so that no change goes unchecked. */
    public static Report ofPatch(JsonNode patch, Workspace workspace) {
        return workspace.change(state -> {
            Status before = state.status();
            if (patch.path("input") instanceof ObjectNode input
                    && input.path("source").isTextual()) {
                input.put("source", workspace.storedForm(input.path("source").asText(), state));
            }
            Patch.apply(patch, state, Verdicts::faults).forEach(workspace.warn());
            return changed(before, state, workspace);
        });
    }

    private static Report changed(Status before, State state, Workspace workspace) {
        List<String> context = new ArrayList<>();
        Step next = nextOf(state, workspace);
        if (!state.categories().isEmpty() && !state.capabilities().isEmpty()) {
            context.add(new Coverage(state).report(COVERAGE_IDS));
        }
        if (before != state.status()) {
            context.add("The design has changed, so it needs the user's approval again.");
        }
        RecipeFindings found = new RecipeFindings(List.of());
        try {
            found = RecipeFindings.of(state, () -> workspace.api(state).survey());
        } catch (BadInput unreadable) {
            workspace
                    .warn()
                    .accept("the patch is stored, but its recipes were not checked. " + unreadable.getMessage());
        }
        found.lines(Severity.WARNING).forEach(line -> context.add("Warning: " + line));
        List<String> faults = found.lines(Severity.ERROR);
        return new Report(
                state.status().label(),
                !faults.isEmpty()
                        ? new Step(Step.RECIPES.id(), "The patch is stored. " + Step.RECIPES.todo())
                        : next.id().equals("coverage") ? new Step(next.id(), "Mend the coverage.") : next,
                faults,
                context);
    }

    public boolean isDamaged() {
        return next.id().equals("recover");
    }

    public ObjectNode toJson() {
        ObjectNode json =
                Json.object().put("status", status).put("next", next.id()).put("instruction", next.todo());
        json.set("problems", Json.array(problems));
        return json.set("context", Json.array(context));
    }

    public String text() {
        List<String> lines = new ArrayList<>(List.of("Status: " + (status == null ? "unknown" : status)));
        problems.forEach(problem -> lines.add("Problem: " + problem));
        lines.add("Next: " + next.id() + "." + (problems.contains(next.todo()) ? "" : " " + next.todo()));
        lines.addAll(context);
        return String.join("\n", lines);
    }

    private static Report damaged(@Nullable String status, List<String> problems) {
        String todo = "The state is damaged or incomplete. Ask the user: recover the last good state "
                + "(design_state reset --recover), or start again (design_state reset --all).";
        return new Report(status, new Step("recover", todo), problems, List.of());
    }

    private static Report deleted() {
        String todo =
                "There is no design here. Begin with the intake, or bring back the last one with design_state reset"
                        + " --recover.";
        return new Report("intake", new Step("intake", todo), List.of(), List.of());
    }

    private static Step nextOf(State state, Workspace workspace) {
        return Step.open(state, workspace.root()).stream().findFirst().orElse(Step.after(state.status()));
    }

    private static List<String> contextOf(State state) {
        List<String> lines = new ArrayList<>();
        add(lines, "Server", state.serverName());
        add(lines, "Source", state.source());
        add(lines, "Endpoints", state.endpointCount() == 0 ? "" : Integer.toString(state.endpointCount()));
        add(lines, "Consumer", state.consumer());
        add(lines, "Problems", state.problems());
        add(lines, "Tasks", String.join("; ", state.tasks()));
        add(lines, "Domains selected", Prose.some(state.scope().selectedDomains(), NAMES_SHOWN));
        add(
                lines,
                "Capabilities",
                state.capabilities().isEmpty()
                        ? ""
                        : Prose.number(state.capabilities().size()));
        add(
                lines,
                "Categories",
                Prose.some(
                        state.categories().stream()
                                .map(one ->
                                        one.name() + " (" + one.capabilities().size() + ")")
                                .toList(),
                        NAMES_SHOWN));
        add(
                lines,
                "Origin",
                DraftMark.isOn(state) ? "draft_design made these categories, without the consumer's tasks." : "");
        state.feedback()
                .forEach(entry ->
                        add(lines, "Feedback " + entry.revision(), entry.said() + " -> " + entry.changesMade()));
        add(lines, "Language", state.language());
        add(lines, "Plan", state.planPath());
        return lines;
    }

    private static void add(List<String> lines, String label, String value) {
        if (!value.isBlank()) {
            lines.add(Prose.oneLine(label + ": " + value));
        }
    }
}
