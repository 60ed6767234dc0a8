package topo.documents.plan;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import topo.api.Schemas;
import topo.api.survey.Traits;
import topo.base.Json;
import topo.base.template.View;
import topo.base.text.Markdown;
import topo.tools.Call;
import topo.tools.ResponseFields;
import topo.tools.Tool;
import topo.tools.request.Binding.Argument;

/** One tool's phase, which is complete by itself. */
final class ToolPhase {
    private final CallSection calls;
    private final ResponseSection responses;

    ToolPhase(Schemas schemas, ProseCache cells, SharedTypes shared) {
        calls = new CallSection(schemas, cells, shared);
        responses = new ResponseSection(schemas, cells, shared, new ResponseFields(schemas));
    }

    View of(Tool tool, int number) {
        List<Call> actions = tool.plainActions();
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
                        actions.stream().anyMatch(action -> action.operation().isHttp()))
                .with("schema", Markdown.block("json", laidOut(tool.inputSchema())))
                .list(
                        "dispatch",
                        tool.dispatches()
                                ? actions.stream().map(ToolPhase::dispatch).toList()
                                : List.of())
                .list(
                        "calls",
                        actions.stream().map(action -> calls.of(tool, action)).toList())
                .texts("sequences", tool.settings().sequences())
                .texts("notes", tool.settings().notes())
                .list("responses", responses.of(tool))
                .list("errors", ErrorTable.rows(tool))
                .with("rate_limited", actions.stream().anyMatch(action -> Traits.isRateLimited(action.operation())))
                .text(
                        "rationale",
                        tool.category().rationale().isBlank()
                                ? "The design records none."
                                : tool.category().rationale())
                .text("tasks", String.join("; ", tool.category().tasks()))
                .text("mixed_risk", tool.settings().mixedRiskReason())
                .texts("judgment_calls", tool.category().judgmentCalls());
    }

    private static String dispatch(Call action) {
        List<String> optional = action.arguments().stream()
                .filter(argument -> !argument.isRequired())
                .map(Argument::name)
                .toList();
        return ProseCache.row(
                "`" + action.name() + "`",
                action.risk().label(),
                ProseCache.codes(action.required()),
                ProseCache.codes(optional));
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
