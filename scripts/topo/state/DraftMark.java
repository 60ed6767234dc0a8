package topo.state;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import topo.base.Json;

/** Lets {@code draft_design} know a draft of its own that nobody has touched, by a digest of the state. */
public final class DraftMark {
    static final String KEY = "draft";

    private static final List<String> NOT_THE_DESIGN = List.of(
            "started last_updated format_version capabilities_file language transport draft anti_pattern trial_summary"
                    .split(" "));
    private static final List<String> COMPUTED = List.of(
            "format_version status started last_updated input endpoint_count domains capabilities capabilities_file"
                    .split(" "));

    private DraftMark() {}

    public static void put(State state) {
        state.object(KEY).put("digest", digest(state));
    }

    /** Whether the categories began as a draft, whatever has been done to them since. */
    public static boolean isOn(State state) {
        return state.tree().has(KEY);
    }

    /** Whether nobody's work is in a state: it is an untouched draft, or holds only what scripts computed. */
    public static boolean mayReplace(State state) {
        return (state.status() == Status.INTAKE && COMPUTED.containsAll(Json.keys(state.tree())))
                || state.tree().path(KEY).path("digest").asText("").equals(digest(state));
    }

    private static String digest(State state) {
        return Approval.checksum(
                Json.compact(Json.object().<ObjectNode>setAll(state.tree()).without(NOT_THE_DESIGN)));
    }
}
