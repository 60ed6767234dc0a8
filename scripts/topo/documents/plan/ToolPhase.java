package topo.documents.plan;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import topo.api.Risk;
import topo.api.Schemas;
import topo.api.survey.Paging;
import topo.api.survey.Traits;
import topo.base.Json;
import topo.base.template.View;
import topo.base.text.Markdown;
import topo.runtime.steps.ExampleRun;
import topo.tools.Action;
import topo.tools.Call;
import topo.tools.Examples;
import topo.tools.Recipe;
import topo.tools.RecipeStep.Send;
import topo.tools.ResponseFields;
import topo.tools.Tool;
import topo.tools.Toolset;
import topo.tools.request.Binding.Argument;

/** One tool's phase. With the shared code of Phase 1, it is complete by itself. */
record ToolPhase(Toolset surface, ProseCache cells, SharedTypes shared, AuthSection auth) {

    View of(Tool tool, int number) {
        Schemas schemas = surface.api().schemas();
        ArgumentTables tables = new ArgumentTables(tool);
        CallSection requests = new CallSection(schemas, cells, shared, auth, tables);
        ResponseSection responses = new ResponseSection(schemas, cells, shared, new ResponseFields(schemas));
        List<View> calls = new ArrayList<>();
        for (Call call : tool.plainActions()) {
            calls.add(named(requests.of(call, call.arguments()), tool, call)
                    .with("example", Verbatim.json(Examples.call(tool, call, schemas))));
        }
        Map<String, ExampleRun> examples = ExampleRun.of(surface, tool);
        List<View> recipes = new ArrayList<>();
        for (Recipe recipe : tool.recipes()) {
            FieldRows table = new FieldRows(schemas, cells, shared, true);
            recipes.add(named(RecipeSection.of(recipe, examples.get(recipe.name()), tables, table), tool, recipe));
        }
        List<View> stepCalls = new ArrayList<>();
        for (List<Send> steps : stepsByCall(tool)) {
            Call call = steps.get(0).call();
            stepCalls.add(requests.of(call, used(call, steps)).list("reply", responses.ofStep(call)));
        }
        List<String> hints = new ArrayList<>();
        tool.definition().path("annotations").properties().stream()
                .filter(hint -> hint.getValue().isBoolean())
                .forEach(
                        hint -> hints.add(hint.getKey() + ": " + hint.getValue().asText()));
        return new View()
                .with("number", number)
                .with("tool", tool.name())
                .text("title", tool.title())
                .code("description", tool.description())
                .with("hints", ProseCache.codes(hints))
                .with(
                        "http",
                        tool.calls().stream().anyMatch(call -> call.operation().isHttp()))
                .with("schema", Markdown.block("json", laidOut(tool.inputSchema())))
                .with("dispatches", tool.dispatches())
                .list("calls", calls)
                .list("recipes", recipes)
                .list("step_calls", stepCalls)
                .texts("sequences", tool.settings().sequences())
                .texts("notes", tool.settings().notes())
                .list("responses", responses.of(tool))
                .list("errors", ErrorTable.rows(tool))
                .with("rate_limited", tool.calls().stream().anyMatch(call -> Traits.isRateLimited(call.operation())))
                .text(
                        "rationale",
                        tool.category().rationale().isBlank()
                                ? "The design records none."
                                : tool.category().rationale())
                .text("tasks", String.join("; ", tool.category().tasks()))
                .text("mixed_risk", tool.settings().mixedRiskReason())
                .texts("judgment_calls", tool.category().judgmentCalls());
    }

    /** Where the designer calls a tool destructive, its writes are. */
    private static View named(View section, Tool tool, Action action) {
        Risk risk = action.risk() == Risk.WRITE && tool.settings().destructive() ? Risk.DESTRUCTIVE : action.risk();
        return section.code("action", tool.dispatches() ? action.name() : "").with("risk", risk.label());
    }

    private static Collection<List<Send>> stepsByCall(Tool tool) {
        return tool.recipes().stream()
                .flatMap(recipe -> recipe.sends().stream())
                .collect(Collectors.groupingBy(
                        step -> step.call().capability().id(), LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    /** The arguments of a call that these steps can send. */
    private List<Argument> used(Call call, List<Send> steps) {
        List<String> paging = Paging.of(call.operation(), surface.api().schemas())
                .map(one -> List.of(one.position(), one.size()))
                .orElse(List.of());
        return call.arguments().stream()
                .filter(argument -> !argument.fallback().isMissingNode()
                        || paging.contains(argument.input().label())
                        || steps.stream().anyMatch(step -> step.given().contains(argument.key())))
                .toList();
    }

    /** One argument a line. */
    private static String laidOut(JsonNode schema) {
        List<String> arguments = new ArrayList<>();
        schema.path("properties")
                .properties()
                .forEach(argument ->
                        arguments.add("\n    \"" + argument.getKey() + "\": " + Json.compact(argument.getValue())));
        String required = schema.has("required") ? ",\n  \"required\": " + Json.compact(schema.get("required")) : "";
        return "{\n  \"type\": \"object\",\n  \"properties\": {" + String.join(",", arguments) + "\n  }" + required
                + "\n}";
    }
}
