//SOURCES topo/with-library.java

import com.fasterxml.jackson.databind.node.ObjectNode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import topo.base.BadInput;
import topo.base.cli.Script;
import topo.base.text.Prose;
import topo.design.Workspace;
import topo.design.Workspace.Loaded;
import topo.design.coverage.Coverage;
import topo.design.rules.RecipeFindings;
import topo.documents.plan.McpTransport;
import topo.documents.plan.Plan;
import topo.documents.plan.TargetLanguage;
import topo.source.SourceOptions;
import topo.state.Approval;
import topo.state.PlanFiles;
import topo.state.State;
import topo.state.Status;
import topo.tools.Compiler;
import topo.tools.Toolset;

@Command(
        name = "render_plan",
        description = "Write the plan, the tools, the bindings and the cases of an approved design into plans/.",
        footer = "  render_plan --language python")
final class render_plan extends Script {
    private static final int IDS_SHOWN = 20;

    @Option(
            names = "--language",
            paramLabel = "L",
            description = "Default: the design's, the codebase's, or TypeScript.")
    private String language = "";

    @Option(
            names = "--transport",
            paramLabel = "T",
            description =
                    "stdio, or http for Streamable HTTP with MCP's authorization. Default: the design's, or stdio.")
    private String transport = "";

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
            Loaded api = draft ? workspace.api(state) : workspace.unchangedApi(state);
            Toolset surface = new Compiler(api.survey(), state).compile();
            RecipeFindings.of(surface).requireNoErrors(workspace.file().path());
            TargetLanguage target = TargetLanguage.firstOf(
                    language, state.language(), surface.api().language());
            McpTransport served = McpTransport.named(transport.isBlank() ? state.transport() : transport);
            PlanFiles files = PlanFiles.of(root(), state);
            ObjectNode paths = new Plan(surface, target, served, draft).write(files);
            if (!draft) {
                workspace.approve(state, api);
                state.setPlanPath(files.planPath());
                state.setLanguage(language.isBlank() && !state.language().isEmpty() ? state.language() : target.name());
                if (!transport.isBlank()) {
                    state.setTransport(served.label());
                }
                state.moveTo(Status.COMPLETE);
            }
            print(
                    paths,
                    "Server: " + files.serverName() + " (" + target.name()
                            + (served == McpTransport.HTTP ? ", over HTTP" : "") + ")\n"
                            + "Plan: " + files.planPath() + (draft ? " (an unreviewed draft)" : "")
                            + ", with its .tools.json, .bindings.json and .cases.json\n"
                            + "Tools: " + surface.tools().size() + ", in place of "
                            + Prose.count(surface.calls().size(), "endpoint"));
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
