package topo.verify.cases;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URLDecoder;
import java.util.Arrays;
import java.util.Base64;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import topo.api.Body;
import topo.base.BadInput;
import topo.base.Json;

/** Reads a request's body as JSON, whatever its type, so that two spellings of it are equal. */
final class WireBody {
    private WireBody() {}

    static JsonNode read(String contentType, byte[] bytes) {
        String type = contentType.replaceFirst("(?s);.*", "").strip().toLowerCase(Locale.ROOT);
        String text = new String(bytes, UTF_8);
        if (bytes.length == 0) {
            return Json.NODES.missingNode();
        }
        if (Body.isForm(type)) {
            return pairs(text, "&");
        }
        if (Body.isMultipart(type)) {
            return parts(
                    new String(bytes, ISO_8859_1),
                    parameter(contentType, "boundary").orElse(""));
        }
        if (type.endsWith("xml") && text.stripLeading().startsWith("<")) {
            return element(Jsoup.parse(text, Parser.xmlParser()));
        }
        return Body.isJson(type) ? parsed(text).orElseGet(() -> content(bytes)) : content(bytes);
    }

    /** A query, a form or a list of cookies. */
    static ObjectNode pairs(String text, String separator) {
        ObjectNode pairs = Json.object();
        for (String pair : text.split(separator, -1)) {
            String[] halves = pair.split("=", 2);
            if (!pair.isEmpty()) {
                add(pairs, decoded(halves[0]), Json.NODES.textNode(halves.length > 1 ? decoded(halves[1]) : ""));
            }
        }
        return pairs;
    }

    static String decoded(String text) {
        try {
            return URLDecoder.decode(text, UTF_8);
        } catch (IllegalArgumentException strayPercent) {
            return text;
        }
    }

    static Optional<JsonNode> parsed(String text) {
        try {
            return Optional.of(Json.parse(text, "the text"));
        } catch (BadInput notJson) {
            return Optional.empty();
        }
    }

    /** A file that is named after its field has no name of the caller's, so any will do. */
    private static JsonNode parts(String body, String boundary) {
        ObjectNode parts = Json.object();
        for (String part : ("\r\n" + body).split(Pattern.quote("\r\n--" + boundary), -1)) {
            String[] halves = part.split("\r\n\r\n", 2);
            String head = new String(halves[0].getBytes(ISO_8859_1), UTF_8);
            parameter(head, "name").filter(name -> halves.length == 2).ifPresent(name -> {
                JsonNode content = content(halves[1].getBytes(ISO_8859_1));
                add(
                        parts,
                        name,
                        parameter(head, "filename")
                                .filter(file -> !file.equals(name) && !file.equals("blob"))
                                .<JsonNode>map(file -> Json.object()
                                        .put(Meaning.FILE_NAME, file)
                                        .set("content", content))
                                .orElse(content));
            });
        }
        return parts;
    }

    private static Optional<String> parameter(String header, String name) {
        Matcher found = Pattern.compile("(?i);\\s*" + name + "=(?:\"([^\"]*)\"|([^;\\s]+))")
                .matcher(header);
        return found.find() ? Optional.of(found.group(found.group(1) == null ? 2 : 1)) : Optional.empty();
    }

    private static JsonNode element(Element element) {
        ObjectNode json = Json.object();
        element.attributes().forEach(attribute -> json.put("@" + attribute.getKey(), attribute.getValue()));
        element.children().forEach(child -> add(json, child.tagName(), element(child)));
        if (json.isEmpty()) {
            return Json.NODES.textNode(element.ownText());
        }
        return element.ownText().isEmpty() ? json : json.put("#text", element.ownText());
    }

    private static JsonNode content(byte[] bytes) {
        String text = new String(bytes, UTF_8);
        return Arrays.equals(text.getBytes(UTF_8), bytes)
                ? Json.NODES.textNode(text)
                : Json.object().put("base64", Base64.getEncoder().encodeToString(bytes));
    }

    private static void add(ObjectNode fields, String name, JsonNode value) {
        JsonNode earlier = fields.get(name);
        if (earlier instanceof ArrayNode list) {
            list.add(value);
        } else {
            fields.set(name, earlier == null ? value : Json.array().add(earlier).add(value));
        }
    }
}
