package topo.state;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import topo.base.Json;

/** A group of capabilities that becomes one tool. */
public record Category(
        String name,
        String description,
        List<String> capabilities,
        List<String> tasks,
        String rationale,
        List<String> judgmentCalls,
        ToolSettings tool) {

    static Category of(JsonNode node) {
        return new Category(
                node.path("name").asText(""),
                node.path("description").asText(""),
                Json.texts(node.path("capabilities")),
                Json.texts(node.path("consumer_tasks")),
                node.path("rationale").asText(""),
                Json.texts(node.path("judgment_calls")),
                ToolSettings.of(node.path("tool")));
    }

    ObjectNode toJson() {
        ObjectNode node = Json.object().put("name", name).put("description", description);
        node.set("capabilities", Json.array(capabilities));
        node.set("consumer_tasks", Json.array(tasks));
        node.put("rationale", rationale).set("judgment_calls", Json.array(judgmentCalls));
        return node.put("revision", 1);
    }
}
