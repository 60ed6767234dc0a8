package topo.state;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import topo.base.Json;

/** One numbered thing that the API can do. A field that the file lacks is empty. */
public record Capability(
        String id, String phrase, String entity, String domain, String effect, String sourceRef, String notes) {

    static Capability of(JsonNode node) {
        return new Capability(
                node.path("id").asText(""),
                node.path("capability").asText(""),
                node.path("entity").asText(""),
                node.path("domain").asText(""),
                node.path("effect_type").asText(""),
                node.path("source_ref").asText(""),
                String.join("; ", Json.texts(node.path("notes"))));
    }

    public ObjectNode toJson() {
        return Json.object()
                .put("id", id)
                .put("capability", phrase)
                .put("entity", entity)
                .put("domain", domain)
                .put("effect_type", effect)
                .put("source_ref", sourceRef)
                .put("notes", notes);
    }
}
