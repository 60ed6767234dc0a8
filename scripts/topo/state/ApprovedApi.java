package topo.state;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.Optional;
import topo.base.Json;

/**
 * The API as it was when the user approved the design, in checksums. It travels with the state, into clones that have
 * no stored copy of the API.
 *
 * @param source a checksum of the whole source
 * @param contracts a line for each capability in a category, by id, and one under {@link #ACCESS}
 */
public record ApprovedApi(String source, Map<String, String> contracts) {
    public static final String KEY = "approved_api";
    public static final String ACCESS = "the API";

    /** The first release kept none, and leaves a stale one behind when it approves another design. */
    public static Optional<ApprovedApi> in(State state) {
        JsonNode stored = state.tree().path(KEY);
        return stored.path("design").asText("").equals(Approval.digest(state))
                ? Optional.of(new ApprovedApi(
                        stored.path("source").asText(""), Json.map(stored.path("contracts"), JsonNode::asText)))
                : Optional.empty();
    }

    public void putIn(State state) {
        ObjectNode stored = state.tree()
                .putObject(KEY)
                .put("design", Approval.digest(state))
                .put("source", source);
        contracts.forEach(stored.putObject("contracts")::put);
    }
}
