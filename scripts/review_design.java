//SOURCES topo/with-library.java

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import topo.base.BadInput;
import topo.base.Json;
import topo.base.cli.Finding.Severity;
import topo.base.cli.Script;
import topo.design.Workspace;
import topo.design.coverage.Coverage;
import topo.design.rules.RecipeFindings;
import topo.design.rules.Review;
import topo.documents.review.ReviewFiles;
import topo.documents.review.TrialView;
import topo.runtime.steps.ExampleRun;
import topo.source.SourceOptions;
import topo.state.State;
import topo.tools.Compiler;
import topo.tools.Tool;
import topo.tools.Toolset;

@Command(
        name = "review_design",
        description = "Check the design against the design rules, and measure it against one tool per endpoint. "
                + "Exit 1 on a finding that is an error.",
        footer = "  review_design --max-tokens 6000")
final class review_design extends Script {
    private static final int IDS_SHOWN = 20;

    @Option(names = "--brief", description = "Write the devil's advocate's input.")
    private boolean brief;

    @Option(names = "--present", description = "Write the user's review into plans/, as Markdown and as a page.")
    private boolean present;

    @Option(
            names = "--tool",
            paramLabel = "NAME",
            description = "Print this tool as a model will see it, what it returns, and its examples as they run.")
    private @Nullable String shown;

    @Option(names = "--max-tokens", paramLabel = "N", description = "More tokens of definitions are an error.")
    private int maxTokens = Integer.MAX_VALUE;

    @Mixin
    private SourceOptions options = new SourceOptions();

    public static void main(String... args) {
        new review_design().runAndExit(args);
    }

    @Override
    public Integer call() {
        Workspace workspace = new Workspace(root(), options, progress(), this::warn);
        State state = workspace.read();
        Coverage coverage = new Coverage(state);
        if (state.categories().isEmpty() || (brief && !coverage.isClean())) {
            throw new BadInput(
                    workspace.file().path(),
                    "the design is not ready.\n" + coverage.report(IDS_SHOWN),
                    "Mend it with design_state set.");
        }
        Compiler compiler = new Compiler(workspace.api(state).survey(), state);
        if (shown != null) {
            return show(compiler.compile(), shown);
        }
        Review review = Review.of(compiler, maxTokens);
        ReviewFiles files = new ReviewFiles(review, root());
        ObjectNode written = brief ? files.brief() : Json.object();
        written.setAll(present ? files.present() : Json.object());
        if (!brief && review.recordIn(state.copy())) {
            workspace.change(review::recordIn);
        }
        if (present && !TrialView.summarize(root(), state.copy()).equals(state)) {
            workspace.change(latest -> TrialView.summarize(root(), latest));
        }
        StringBuilder text = new StringBuilder();
        written.properties()
                .forEach(file -> text.append(
                        "Wrote the " + file.getKey() + ": " + file.getValue().asText() + "\n"));
        print(review.toJson().setAll(written), text + (written.isEmpty() || review.hasErrors() ? review.text() : ""));
        return review.hasErrors() ? FAULTS : OK;
    }

    private int show(Toolset design, String name) {
        List<Tool> tools = design.tools();
        Tool tool = tools.stream()
                .filter(one -> one.name().equals(Compiler.toolName(name)))
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        "--tool " + name,
                        "there is no such tool.",
                        "Choose from: "
                                + String.join(
                                        ", ", tools.stream().map(Tool::name).toList()) + "."));
        ObjectNode json = tool.definition();
        List<String> lines = new ArrayList<>(List.of(Json.compact(json), tool.returns()));
        ExampleRun.of(design, tool).forEach((recipe, run) -> {
            json.withObjectProperty("examples").set(recipe, run.toJson());
            lines.add("The example of " + recipe + ": " + Json.compact(run.call()));
            run.requests().forEach(request -> lines.add("  sends " + request));
            lines.add("  " + (run.result().isError() ? "fails: " : "returns ")
                    + run.result().text());
        });
        RecipeFindings.of(design).lines(Severity.ERROR).stream()
                .filter(line -> line.contains(" " + tool.name() + "."))
                .forEach(this::warn);
        lines.removeIf(String::isEmpty);
        print(json, String.join("\n", lines));
        return OK;
    }
}
