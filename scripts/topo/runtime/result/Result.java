package topo.runtime.result;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.jspecify.annotations.Nullable;
import topo.base.Json;

/** What a tool call gives back: one text, and for a binary answer its bytes. */
public record Result(boolean isError, String text, @Nullable Blob blob) {
    /** Bytes, in base64. */
    public record Blob(String mediaType, String base64) {}

    public static Result of(ObjectNode json) {
        return new Result(false, Json.compact(json), null);
    }

    public static Result error(String text) {
        return new Result(true, text, null);
    }
}
