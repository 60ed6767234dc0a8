package topo.documents.plan;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import topo.api.Api;
import topo.api.Risk;
import topo.base.Background;
import topo.base.Json;
import topo.base.TextFiles;
import topo.base.jq.Jq;
import topo.base.template.Templates;
import topo.base.template.View;
import topo.base.text.Markdown;
import topo.base.text.Prose;
import topo.runtime.steps.RunLimits;
import topo.state.PlanFiles;
import topo.state.State;
import topo.tools.BindingsFile;
import topo.tools.Recipe;
import topo.tools.RecipeStep.Send;
import topo.tools.Tool;
import topo.tools.Toolset;
import topo.verify.cases.CaseFile;
import topo.verify.generate.CaseGenerator;

/** The plan of a compiled design, with its tools, bindings and cases. */
public record Plan(Toolset surface, TargetLanguage language, McpTransport transport, boolean draft) {
    private static final int EXCLUDED_NAMED = 8;

    /** Writes the plan last, as its presence is what says that the work is done. Gives the paths. */
    public ObjectNode write(PlanFiles files) {
        Background<CaseFile> cases = CaseGenerator.started(surface);
        String plan = Templates.markdown("plan/plan", view(files));
        byte[] tools = Json.prettyBytes(surface.toolsJson());
        byte[] bindings = Json.prettyBytes(BindingsFile.of(surface));
        cases.await().save(files.cases());
        TextFiles.write(files.tools(), tools);
        TextFiles.write(files.bindings(), bindings);
        TextFiles.write(files.plan(), plan);
        return Json.object()
                .put("plan", files.plan().toString())
                .put("tools", files.tools().toString())
                .put("bindings", files.bindings().toString())
                .put("cases", files.cases().toString());
    }

    private View view(PlanFiles files) {
        State state = surface.state();
        Api api = surface.api();
        ProseCache cells = new ProseCache();
        SharedTypes shared = new SharedTypes(api.schemas(), cells);
        AuthSection auth = new AuthSection(surface, cells);
        ToolPhase phase = new ToolPhase(surface, cells, shared, auth);
        List<View> tools = new ArrayList<>();
        for (Tool tool : surface.tools()) {
            tools.add(phase.of(tool, tools.size() + 2));
        }
        View setup = new SetupPhase(surface, cells, shared).view();
        boolean sameLanguage = api.language().equalsIgnoreCase(language.name());
        View view = new View()
                .text("server", state.serverName().isEmpty() ? files.serverName() : state.serverName())
                .with("stem", "plans/mcp-" + files.serverName())
                .with("mark", PlanFiles.mark(state, draft))
                .with("draft", draft)
                .with("picture", Flowchart.mermaid(surface))
                .text("consumer", state.consumer())
                .text("problems", state.problems())
                .text(
                        "api",
                        ProseCache.joined(
                                api.title().isBlank() ? "An API without a title" : api.title(), api.version()))
                .with("api_about", Markdown.text(Prose.stopped(Prose.firstSentence(api.description(), 300))))
                .with("language", language.view())
                .with("over_http", transport == McpTransport.HTTP)
                .with("any_destructive", surface.tools().stream().anyMatch(tool -> tool.risk() == Risk.DESTRUCTIVE))
                .text("own_tests", sameLanguage ? api.testFramework() : "")
                .text("code_language", api.language())
                .with(
                        "any_http",
                        surface.calls().stream()
                                .anyMatch(action -> action.operation().isHttp()))
                .with(
                        "any_code",
                        surface.calls().stream()
                                .anyMatch(action -> !action.operation().isHttp()))
                .with("tool_count", Prose.count(tools.size(), "tool"))
                .with("capability_count", Prose.count(surface.calls().size(), "capability"))
                .with(
                        "from_tasks",
                        surface.tools().stream()
                                .anyMatch(tool -> !tool.category().tasks().isEmpty()))
                .text("comparison", state.comparison())
                .text("synthesis", state.challenge().synthesis())
                .list("exclusions", exclusions(state))
                .list("questions", Questions.of(surface))
                .list("tools", tools)
                .with("last_phase", tools.size() + 2);
        setup.forEach(view::with);
        auth.view().forEach(view::with);
        recipeRules().forEach(view::with);
        shared.view().forEach(view::with);
        return view;
    }

    /** The limits come from the code that keeps them in the preview. */
    private View recipeRules() {
        RunLimits limits = RunLimits.USUAL;
        List<Send> steps = surface.tools().stream()
                .flatMap(tool -> tool.recipes().stream())
                .flatMap(recipe -> recipe.sends().stream())
                .toList();
        return new View()
                .with(
                        "uses_jq",
                        surface.actions().stream()
                                .anyMatch(action -> action instanceof Recipe
                                        || !action.result().isEmpty()))
                .with("uses_each", steps.stream().anyMatch(step -> !step.each().isEmpty()))
                .with(
                        "uses_until",
                        steps.stream().anyMatch(step -> !step.until().isEmpty()))
                .with("lookup", Markdown.block("jq", Jq.lookup()))
                .with("most_items", Send.MOST_ITEMS)
                .with("most_requests", limits.requests())
                .with("most_seconds", limits.time().toSeconds())
                .with("expression_seconds", limits.expression().toSeconds());
    }

    private static List<String> exclusions(State state) {
        List<String> lines = new ArrayList<>();
        state.exclusionsByReason()
                .forEach((reason, ids) -> lines.add(Markdown.text(
                        Prose.stopped(reason) + " (" + Prose.some(state.phrasesOf(ids), EXCLUDED_NAMED) + ")")));
        return lines;
    }
}
