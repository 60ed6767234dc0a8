package topo.runtime.steps;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import topo.base.Json;
import topo.runtime.request.BadCall;
import topo.runtime.result.Result;
import topo.runtime.steps.ExampleApi.RoundTrip;
import topo.state.RecipeSpec.Example;
import topo.tools.Recipe;
import topo.tools.Tool;
import topo.tools.Toolset;
import topo.tools.request.ArgumentNames;
import topo.tools.request.Binding.Argument;

/** A recipe, run on its example: what it sent, and what came of it. */
public record ExampleRun(JsonNode call, List<RoundTrip> trips, Result result) {
    /** The recipe must have no faults. An example may name an argument as the recipe does, or as the tool does. */
    public static ExampleRun of(Toolset design, Tool tool, Recipe recipe, Example example) {
        ActionRunner runner = ActionRunner.of(design, Map.of(), RunLimits.USUAL);
        ExampleApi api = new ExampleApi(example, runner.schemas(), operation -> "");
        ObjectNode call = tool.dispatches() ? Json.object().put(ArgumentNames.ACTION, recipe.name()) : Json.object();
        example.arguments()
                .forEachEntry((key, value) -> call.set(
                        recipe.arguments().stream()
                                .filter(argument -> argument.key().equals(key))
                                .map(Argument::name)
                                .findFirst()
                                .orElse(key),
                        value));
        call.remove(tool.dispatches() ? List.of() : List.of(ArgumentNames.ACTION));
        Result result;
        try {
            result = runner.run(tool, recipe, runner.check().values(tool, recipe, call), api);
        } catch (BadCall e) {
            result = Result.error(String.valueOf(e.getMessage()));
        }
        return new ExampleRun(call, api.trips(), result);
    }

    /** Of each recipe of a tool that has an example and can run. */
    public static Map<String, ExampleRun> of(Toolset design, Tool tool) {
        Map<String, ExampleRun> runs = new LinkedHashMap<>();
        for (Recipe recipe : tool.recipes()) {
            Example example = recipe.spec().example();
            if (example != null && ExpressionCheck.faults(recipe).isEmpty()) {
                runs.put(recipe.name(), of(design, tool, recipe, example));
            }
        }
        return runs;
    }

    /** A line for each request: its method, its path and any body. */
    public List<String> requests() {
        return trips.stream()
                .map(trip -> trip.outgoing().shown())
                .map(shown -> !shown.has("url")
                        ? Json.compact(shown)
                        : shown.path("method").asText() + " "
                                + shown.path("url").asText()
                                + (shown.has("body") ? " " + Json.compact(shown.path("body")) : ""))
                .toList();
    }

    public ObjectNode toJson() {
        ObjectNode json = Json.object().<ObjectNode>set("call", call).set("requests", Json.array(requests()));
        return result.isError()
                ? json.put("error", result.text())
                : json.set("result", Json.parse(result.text(), "the result"));
    }
}
