package topo.api;

import com.fasterxml.jackson.databind.JsonNode;

/**
 * One named input outside the body.
 *
 * @param in {@code path}, {@code query}, {@code header} or {@code cookie}; for a function or a command,
 *     {@code argument} or {@code option}
 * @param mediaType set when the value is sent as a document, such as JSON in a query; else empty
 * @param example a missing node when the source has none
 */
public record Parameter(
        String name,
        String in,
        boolean required,
        String description,
        JsonNode schema,
        String style,
        boolean explode,
        boolean allowReserved,
        String mediaType,
        boolean deprecated,
        JsonNode example) {}
