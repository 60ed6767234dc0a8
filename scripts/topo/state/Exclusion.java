package topo.state;

import com.fasterxml.jackson.databind.JsonNode;

/** A capability that no tool offers, and why. */
public record Exclusion(String id, String reason) {
    static Exclusion of(JsonNode node) {
        return new Exclusion(
                (node.isObject() ? node.path("id") : node).asText(""),
                node.path("reason").asText(""));
    }
}
