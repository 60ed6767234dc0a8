package topo.state;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import topo.base.Json;

/**
 * A group of capabilities that becomes one tool.
 *
 * @param tool the designer's settings for that tool, or a missing node
 */
public record Category(
        String name,
        String description,
        List<String> capabilities,
        List<String> tasks,
        String rationale,
        List<String> judgmentCalls,
        JsonNode tool) {

    static Category of(JsonNode node) {
        return new Category(
                node.path("name").asText(""),
                node.path("description").asText(""),
                Json.texts(node.path("capabilities")),
                Json.texts(node.path("consumer_tasks")),
                node.path("rationale").asText(""),
                Json.texts(node.path("judgment_calls")),
                node.path("tool"));
    }

    public ObjectNode toJson() {
        ObjectNode node = Json.object().put("name", name).put("description", description);
        node.set("capabilities", Json.array(capabilities));
        node.set("consumer_tasks", Json.array(tasks));
        node.put("rationale", rationale).set("judgment_calls", Json.array(judgmentCalls));
        node.put("revision", 1);
        return tool.isObject() ? node.set("tool", tool) : node;
    }
}
