//SOURCES topo/with-library.java

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import topo.base.BadInput;
import topo.base.Json;
import topo.base.cli.Script;
import topo.base.text.Prose;
import topo.design.Workspace;
import topo.design.Workspace.Loaded;
import topo.design.draft.Draft;
import topo.design.phase.Resets;
import topo.design.scope.Numbering;
import topo.design.scope.Scope;
import topo.documents.plan.McpTransport;
import topo.documents.plan.Plan;
import topo.documents.plan.TargetLanguage;
import topo.source.Snapshot;
import topo.source.SourceOptions;
import topo.source.Sources;
import topo.state.DraftMark;
import topo.state.PlanFiles;
import topo.state.ServerName;
import topo.state.State;
import topo.state.StateLock;
import topo.tools.Compiler;

@Command(
        name = "draft_design",
        description = "Draft a design with no model: tools around the given tasks, else around resources.",
        footer = "  draft_design openapi.yaml --name shop --task \"refund an order\" --plan")
final class draft_design extends Script {
    @Parameters(paramLabel = "SOURCE", description = "A spec file, a docs file, a URL or a directory.")
    private String source = "";

    @Option(names = "--name", paramLabel = "NAME", description = "The server's name (default: from the API's title).")
    private @Nullable String name;

    @Option(names = "--domain", paramLabel = "DOMAIN", description = "Cover this domain (default: all).")
    private List<String> domains = new ArrayList<>();

    @Option(names = "--task", paramLabel = "TEXT", description = "A task of the consumer to form tools around.")
    private List<String> tasks = new ArrayList<>();

    @Option(names = "--plan", description = "Also write the plan, marked as an unreviewed draft.")
    private boolean plan;

    @Option(names = "--language", paramLabel = "L", description = "The plan's language (default: TypeScript).")
    private String language = "";

    @Option(names = "--force", description = "Replace a design in progress, or a finished plan.")
    private boolean force;

    @Mixin
    private SourceOptions options = new SourceOptions();

    public static void main(String... args) {
        new draft_design().runAndExit(args);
    }

    @Override
    public Integer call() {
        Workspace workspace = new Workspace(root(), options, progress(), this::warn);
        Loaded api = workspace.open(source, !Sources.isRemote(source));
        Runnable storeApi = Snapshot.prepare(root(), api.source(), api.document());
        TargetLanguage target =
                TargetLanguage.firstOf(language, api.survey().api().language());
        State state = State.empty();
        state.setServerName(name == null ? ServerName.from(api.survey().api().title()) : ServerName.checked(name));
        api.describeIn(state);
        Numbering numbering = Numbering.of(api.survey(), state, root());
        new Scope(state, numbering).select(domains);
        Draft draft = new Draft(
                state,
                api.survey(),
                tasks.stream().filter(task -> !task.isBlank()).distinct().toList());
        draft.unserved()
                .forEach(task -> warn("no capability matches the task \"" + task + "\"; try the API's own words."));

        PlanFiles files = PlanFiles.of(root(), state);
        ObjectNode json = Json.object()
                .put("tools", state.categories().size())
                .put("capabilities", state.capabilities().size())
                .putNull("plan");
        StateLock.holding(root(), () -> {
            makeRoom(workspace, files);
            if (plan) {
                new Plan(
                                new Compiler(api.survey(), state).compile(),
                                target,
                                McpTransport.named(state.transport()),
                                true)
                        .write(files);
                json.put("plan", files.plan().toString());
            }
            storeApi.run();
            Snapshot.dropPrevious(root());
            numbering.save(root());
            workspace.file().write(state);
            return json;
        });
        print(
                json,
                draft.report()
                        + (plan
                                ? "\nPlan (an unreviewed draft): "
                                        + Prose.oneLine(files.plan().toString())
                                : "") + "\n\n" + draft.listing());
        return OK;
    }

    private void makeRoom(Workspace workspace, PlanFiles files) {
        boolean inProgress = workspace.file().exists() && (force || !DraftMark.mayReplace(workspace.read()));
        if (!force && (inProgress || (plan && files.holdsFinishedPlan()))) {
            throw new BadInput(
                    inProgress ? workspace.file().path() : files.plan(),
                    inProgress ? "a design is in progress here." : "this plan is no draft.",
                    "Go on with /mcp-topo, draft in another folder with --dir, or replace it with --force.");
        }
        if (inProgress) {
            new Resets(workspace).backUp();
        }
    }
}
