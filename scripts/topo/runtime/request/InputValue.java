package topo.runtime.request;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Base64;
import topo.base.Json;
import topo.tools.request.Input;

/**
 * What one input is in one call.
 *
 * @param argument the name under which the model knows it
 */
public record InputValue(Input input, String argument, JsonNode json) {
    private static final int MOST_ZEROS = 100;

    boolean isIn(String place) {
        return input.in().equals(place);
    }

    BadCall refused(String why) {
        return new BadCall("`" + argument + "` " + why);
    }

    /** The bytes of this value, or of a text inside it. */
    byte[] decoded(JsonNode base64) {
        try {
            return Base64.getDecoder()
                    .decode(text(base64).replaceAll("\\s", "").replace('-', '+').replace('_', '/'));
        } catch (IllegalArgumentException e) {
            throw refused("is not base64. Give the bytes base64-encoded.");
        }
    }

    /** A value as text, before any encoding. Where a style has no form for nesting, that is JSON. */
    static String text(JsonNode node) {
        if (node.isBigDecimal() && Math.abs(node.decimalValue().scale()) <= MOST_ZEROS) {
            return node.decimalValue().toPlainString();
        }
        return node.isContainerNode() ? Json.compact(node) : node.asText("");
    }
}
