package topo.api;

import com.fasterxml.jackson.databind.JsonNode;
import topo.base.Json;

/**
 * One named input outside the body.
 *
 * @param in {@code path}, {@code query}, {@code header} or {@code cookie}; for a function or a command,
 *     {@code argument} or {@code option}
 * @param mediaType set when the value is sent as a document, such as JSON in a query; else empty
 * @param keepsSlashes whether a value in the path may be several segments
 * @param encoding how each field is written, where the value is a form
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
        boolean keepsSlashes,
        String mediaType,
        JsonNode encoding,
        boolean deprecated,
        JsonNode example) {

    /** A text that a path names and the source does not declare. */
    public static Parameter undeclared(String name, String in) {
        boolean path = in.equals("path");
        JsonNode none = Json.NODES.missingNode();
        return new Parameter(
                name, in, path, "", none, path ? "simple" : "form", !path, false, false, "", none, false, none);
    }

    /** The same value as a parameter of the query. */
    public Parameter inQuery(String key, boolean needed, boolean repeated, JsonNode type) {
        String form = in.equals("query") ? style : "form";
        return new Parameter(
                key,
                "query",
                needed,
                description,
                type,
                form,
                repeated,
                allowReserved,
                false,
                mediaType,
                encoding,
                deprecated,
                example);
    }

    public Parameter withSlashes(boolean kept) {
        return new Parameter(
                name,
                in,
                required,
                description,
                schema,
                style,
                explode,
                allowReserved,
                kept,
                mediaType,
                encoding,
                deprecated,
                example);
    }
}
