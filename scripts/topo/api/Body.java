package topo.api;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import topo.base.Json;

/**
 * A request's body, in the one media type that is best to send.
 *
 * @param encoding how each field of a form is written, by the field's name
 * @param otherTypes the media types that the API also takes
 */
public record Body(
        boolean required,
        String description,
        String mediaType,
        JsonNode schema,
        JsonNode encoding,
        JsonNode example,
        List<String> otherTypes) {
    private static final Pattern TEXT =
            Pattern.compile("text/.*|.*(xml|yaml|ndjson|jsonl|graphql|javascript|sql|diff|patch)");
    private static final List<String> SEQUENCES = List.of("event-stream", "ndjson", "jsonl", "json-seq");

    public static boolean isJson(String mediaType) {
        return essence(mediaType).endsWith("json") && !essence(mediaType).endsWith("ndjson");
    }

    public static boolean isForm(String mediaType) {
        return essence(mediaType).equals("application/x-www-form-urlencoded");
    }

    public static boolean isMultipart(String mediaType) {
        return essence(mediaType).startsWith("multipart/");
    }

    public static boolean isText(String mediaType) {
        return TEXT.matcher(essence(mediaType)).matches();
    }

    /** Whether a media type, or any of a list of them, is neither text nor JSON. */
    public static boolean isBytes(String mediaTypes) {
        return mediaTypes.contains("/")
                && Arrays.stream(essence(mediaTypes).split(","))
                        .anyMatch(type -> type.contains("/") && !isText(type) && !isJson(type) && !isForm(type));
    }

    /** Whether a body of this type is a run of items, such as JSON lines or server-sent events. */
    public static boolean isSequence(String mediaType) {
        return SEQUENCES.stream().anyMatch(essence(mediaType)::contains);
    }

    /** A field's schema in this body. A merge patch takes null, and a part may be a file by its encoding alone. */
    public JsonNode field(String name, JsonNode declared, Schemas schemas) {
        if (isMergePatch()) {
            return Schemas.with(declared, "nullable", Json.NODES.booleanNode(true));
        }
        Shape shape = schemas.shape(declared);
        boolean raw = isMultipart(mediaType)
                && isBytes(encoding.path(name).path("contentType").asText(""))
                && Set.of("string", "null").containsAll(shape.types())
                && shape.variants().isEmpty()
                && shape.keyword("format").isMissingNode();
        return raw ? Schemas.with(declared, "format", Json.NODES.textNode("binary")) : declared;
    }

    public boolean isMergePatch() {
        return essence(mediaType).endsWith("merge-patch+json");
    }

    /** Whether a form's field is written as JSON. A stated style wins over a type, and an object is JSON by default. */
    public static boolean isJsonField(JsonNode encoding, boolean object) {
        String type = encoding.path("contentType").asText("");
        return !isStyled(encoding) && (type.isEmpty() ? object : isJson(type));
    }

    /** Whether a field's {@code encoding} states a style, which then holds for the parts of a multipart body too. */
    public static boolean isStyled(JsonNode encoding) {
        return encoding.has("style") || encoding.has("explode") || encoding.has("allowReserved");
    }

    private static String essence(String mediaType) {
        int parameters = mediaType.indexOf(';');
        return (parameters < 0 ? mediaType : mediaType.substring(0, parameters))
                .strip()
                .toLowerCase(Locale.ROOT);
    }
}
