package topo.state;

import com.fasterxml.jackson.databind.JsonNode;

/**
 * What the consumer said of one task in a trial.
 *
 * @param obstacle what got in its way; else empty
 */
public record TaskVerdict(String task, boolean finished, String obstacle) {
    static TaskVerdict of(JsonNode node) {
        return new TaskVerdict(
                node.path("task").asText(""),
                node.path("finished").asBoolean(false),
                node.path("obstacle").asText(""));
    }
}
