package topo.state;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import topo.base.Json;

/**
 * A recipe as the designer wrote it. Its expressions are jq, and one that is not set is empty.
 *
 * @param arguments each a JSON Schema, or the text {@code CAP-N.argument} to borrow one
 * @param errors what to tell the model, by the status of a call that fails
 * @param examples further ones, which may end in an error. Each has from {@code example} what it does not state
 */
public record RecipeSpec(
        String description,
        Map<String, JsonNode> arguments,
        List<String> required,
        List<StepSpec> steps,
        String result,
        Map<String, String> errors,
        @Nullable Example example,
        List<Example> examples) {
    /**
     * One step, which has either a call or a value.
     *
     * @param with an expression for each of the call's arguments
     * @param pages zero for a single request
     */
    public record StepSpec(
            String id,
            String call,
            Map<String, String> with,
            List<String> pass,
            String value,
            String when,
            int pages,
            String each,
            String until,
            List<Integer> allow) {
        static StepSpec of(JsonNode node) {
            return new StepSpec(
                    node.path("id").asText(""),
                    node.path("call").asText(""),
                    Json.map(node.path("with"), RecipeSpec::expression),
                    Json.texts(node.path("pass")),
                    expression(node.path("value")),
                    expression(node.path("when")),
                    node.path("pages").asInt(0),
                    expression(node.path("each")),
                    expression(node.path("until")),
                    Json.list(node.path("allow"), JsonNode::asInt));
        }
    }

    /** A call of the recipe, with what the API answers. The three maps are by step. */
    public record Example(
            JsonNode arguments,
            Map<String, JsonNode> replies,
            Map<String, Integer> statuses,
            Map<String, Map<String, String>> headers) {
        static Example of(JsonNode node) {
            return new Example(
                    node.has("arguments") ? node.get("arguments") : Json.object(),
                    Json.map(node.path("replies"), reply -> reply),
                    Json.map(node.path("statuses"), JsonNode::asInt),
                    Json.map(node.path("headers"), step -> Json.map(step, JsonNode::asText)));
        }
    }

    static RecipeSpec of(JsonNode node) {
        return new RecipeSpec(
                node.path("description").asText(""),
                Json.map(node.path("arguments"), schema -> schema),
                Json.texts(node.path("required")),
                Json.list(node.path("steps"), StepSpec::of),
                expression(node.path("result")),
                Json.map(node.path("errors"), JsonNode::asText),
                node.has("example") ? Example.of(node.get("example")) : null,
                Json.list(node.path("examples"), further -> Example.of(laidOver(node.path("example"), further))));
    }

    /** The ids of the capabilities that it calls. */
    public List<String> calls() {
        return steps.stream()
                .map(StepSpec::call)
                .filter(call -> !call.isEmpty())
                .distinct()
                .toList();
    }

    /** Replies, statuses and headers are replaced step by step, and the arguments together. */
    private static JsonNode laidOver(JsonNode example, JsonNode further) {
        ObjectNode whole = Json.object();
        for (JsonNode layer : List.of(example, further)) {
            layer.forEachEntry((key, value) -> whole.set(
                    key,
                    !key.equals("arguments")
                                    && whole.get(key) instanceof ObjectNode known
                                    && value instanceof ObjectNode steps
                            ? known.deepCopy().setAll(steps)
                            : value));
        }
        return whole;
    }

    /** JSON that is no text, such as {@code 50} or {@code true}, is the expression for itself. */
    private static String expression(JsonNode node) {
        return node.isTextual() || node.isMissingNode() ? node.asText().strip() : Json.compact(node);
    }
}
