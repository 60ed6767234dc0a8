//SOURCES topo/design/coverage/package-info.java topo/render/plan/package-info.java topo/workflow/package-info.java

import com.fasterxml.jackson.databind.node.ObjectNode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import topo.cli.Script;
import topo.design.coverage.Coverage;
import topo.io.BadInput;
import topo.render.plan.Language;
import topo.render.plan.Plan;
import topo.source.SourceOptions;
import topo.state.Approval;
import topo.state.PlanFiles;
import topo.state.State;
import topo.state.Status;
import topo.text.Prose;
import topo.tools.Compiler;
import topo.tools.Surface;
import topo.workflow.Workspace;

@Command(
        name = "render_plan",
        description = "Write the plan, the tool definitions and the bindings of an approved design into plans/.",
        footer = "  render_plan --language python")
final class render_plan extends Script {
    private static final int IDS_SHOWN = 20;

    @Option(
            names = "--language",
            paramLabel = "L",
            description = "Default: the design's, the codebase's, or TypeScript.")
    private String language = "";

    @Option(
            names = "--draft",
            description = "Render an unapproved design, marked as a draft. The state is not changed.")
    private boolean draft;

    @Mixin
    private SourceOptions options = new SourceOptions();

    public static void main(String... args) {
        new render_plan().runAndExit(args);
    }

    @Override
    public Integer call() {
        Workspace workspace = new Workspace(root(), options, progress(), this::warn);
        workspace.read();
        return workspace.change(state -> {
            requireReady(state, workspace);
            Surface surface = new Compiler(workspace.api(state).survey(), state).compile();
            Language target = Language.firstOf(
                    language, state.text("language"), surface.api().language());
            PlanFiles files = PlanFiles.of(root(), state);
            ObjectNode paths = new Plan(surface, target, draft).write(files);
            if (!draft) {
                Approval.give(state);
                state.tree().put(State.PLAN_PATH, files.planPath());
                state.tree()
                        .put(
                                "language",
                                language.isBlank()
                                        ? state.tree().path("language").asText(target.name())
                                        : target.name());
                state.moveTo(Status.COMPLETE);
            }
            print(
                    paths,
                    "Server: " + files.serverName() + " (" + target.name() + ")\n"
                            + "Plan: " + files.planPath() + (draft ? " (an unreviewed draft)" : "")
                            + ", with its .tools.json and .bindings.json\n"
                            + "Tools: " + surface.tools().size() + ", in place of "
                            + Prose.count(surface.actions().size(), "endpoint"));
            return OK;
        });
    }

    private void requireReady(State state, Workspace workspace) {
        if (!draft && !Approval.holds(state)) {
            throw new BadInput(
                    workspace.file().path(),
                    state.status().isAfter(Status.REVIEWING)
                            ? "the design has changed since it was approved."
                            : "the design is not approved; its status is "
                                    + state.status().label() + ".",
                    "Get the user's approval (design_state status says how), or add --draft for an unreviewed plan.");
        }
        Coverage coverage = new Coverage(state);
        if (!coverage.isClean() && (!draft || state.categories().isEmpty())) {
            throw new BadInput(
                    workspace.file().path(),
                    "its coverage is not clean.\n" + coverage.report(IDS_SHOWN),
                    "Mend it with design_state set.");
        }
        coverage.problems(IDS_SHOWN).forEach(this::warn);
    }
}
