package topo.runtime.result;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.jspecify.annotations.Nullable;
import topo.base.Json;

/** What a tool call gives back: one text, and for a binary answer its bytes. */
public record Result(Outcome outcome, String text, @Nullable Blob blob) {
    /** How the call ended. */
    public enum Outcome {
        SUCCESS,
        /** An expression of the design ended it on purpose, in the designer's words. */
        GUARD,
        FAILURE
    }

    public boolean isError() {
        return outcome != Outcome.SUCCESS;
    }

    /** Bytes, in base64. */
    public record Blob(String mediaType, String base64) {}

    public static Result of(ObjectNode json) {
        return new Result(Outcome.SUCCESS, Json.compact(json), null);
    }

    public static Result error(String text) {
        return new Result(Outcome.FAILURE, text, null);
    }
}
