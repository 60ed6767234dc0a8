package topo.api;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/**
 * One documented response.
 *
 * @param status a code, a class such as {@code 4XX}, or {@code default}
 * @param mediaType empty when it has no body
 */
public record Reply(
        String status, String description, String mediaType, JsonNode schema, JsonNode example, List<String> headers) {

    public boolean isSuccess() {
        return status.startsWith("2");
    }
}
