package topo.runtime.request;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLConnection;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import topo.base.Json;
import topo.base.text.Prose;

/**
 * A body, or a part of one, as it is sent.
 *
 * @param shown the same for a reader: JSON as JSON, text as text, and bytes by their number
 */
@SuppressWarnings("ArrayRecordComponent")
public record Payload(String mediaType, byte[] bytes, JsonNode shown) {
    private static final Pattern CHARSET = Pattern.compile("(?i)charset=\"?([a-z0-9][\\w.:-]*)");

    static Payload json(String declared, JsonNode value) {
        String type = concrete(declared, "application/json");
        return new Payload(type, Json.compact(value).getBytes(charset(type)), value);
    }

    static Payload text(String declared, String text) {
        String type = concrete(declared, declared.contains("xml") ? "application/xml" : "text/plain");
        return new Payload(type, text.getBytes(charset(type)), Json.NODES.textNode(text));
    }

    static Payload binary(String declared, byte[] bytes) {
        String told = toldBy(bytes);
        return new Payload(
                declared.contains(told) ? told : concrete(declared, told),
                bytes,
                Json.NODES.textNode("<" + Prose.count(bytes.length, "byte") + ">"));
    }

    /** A spec may give a list of types, or a range such as {@code image/*}. A request names one. */
    private static String concrete(String declared, String otherwise) {
        List<String> types = declared.contains(";") ? List.of(declared) : Arrays.asList(declared.split(","));
        return types.stream()
                .map(Prose::oneLine)
                .filter(type -> type.contains("/") && !type.contains("*"))
                .findFirst()
                .orElse(otherwise);
    }

    private static String toldBy(byte[] bytes) {
        try {
            String type = URLConnection.guessContentTypeFromStream(new ByteArrayInputStream(bytes));
            return type == null ? "application/octet-stream" : type;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Charset charset(String mediaType) {
        Matcher named = CHARSET.matcher(mediaType);
        return named.find() && Charset.isSupported(named.group(1)) ? Charset.forName(named.group(1)) : UTF_8;
    }
}
