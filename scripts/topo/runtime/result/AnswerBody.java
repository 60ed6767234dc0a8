package topo.runtime.result;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Base64;
import java.util.Optional;
import topo.api.Body;
import topo.base.BadInput;
import topo.base.Json;
import topo.base.http.Response;
import topo.tools.Call;

/** Reads an answer's body by what it is, which need not be what the source documents. */
public final class AnswerBody {
    /** The key under which an expression finds the bytes of a binary answer. */
    public static final String BYTES = "bytes_base64";

    private AnswerBody() {}

    static boolean isBinary(Response response) {
        String type = response.mediaType();
        if (response.body().length == 0 || Body.isJson(type) || Body.isText(type) || Body.isSequence(type)) {
            return false;
        }
        return type.matches("(image|audio|video|font)/.*|.*(octet-stream|pdf|zip)") || !isUtf8(response.body());
    }

    /** For an expression: JSON, a text exactly as it came, or an object with the bytes. None if it is unread. */
    public static Optional<JsonNode> whole(Call call, Answer answer, Redaction redaction) {
        Response response = answer.response();
        byte[] bytes = response.body();
        boolean stream = Body.isSequence(response.mediaType());
        if (!answer.undecoded().isEmpty() || (answer.end() != Answer.End.WHOLE && !stream)) {
            return Optional.empty();
        }
        if (stream) {
            return Optional.of(events(answer));
        }
        if (bytes.length == 0) {
            return Optional.of(
                    Body.isText(response.mediaType()) && response.status() == 200 && !Body.isJson(call.accept())
                            ? Json.NODES.textNode("")
                            : Json.NODES.nullNode());
        }
        if (!isUtf8(bytes) && isBinary(response)) {
            return Optional.of(Json.object()
                    .put("media_type", response.mediaType())
                    .put(
                            BYTES,
                            redaction.findsIn(bytes)
                                    ? null
                                    : Base64.getEncoder().encodeToString(bytes)));
        }
        JsonNode value = value(response);
        boolean wantsText = !call.accept().isEmpty() && !Body.isJson(call.accept());
        return Optional.of(
                (wantsText || value.isTextual()) && isPlainText(response)
                        ? Json.NODES.textNode(new String(bytes, UTF_8))
                        : value);
    }

    private static boolean isPlainText(Response response) {
        return isUtf8(response.body()) && !Body.isJson(response.mediaType());
    }

    /** JSON where it is that, else the text; a missing node for no body. */
    static JsonNode value(Response response) {
        String text = response.text();
        if (text.isEmpty()) {
            return Json.NODES.missingNode();
        }
        boolean looksLikeJson = text.startsWith("{") || text.startsWith("[");
        return Body.isJson(response.mediaType()) || looksLikeJson ? parsed(text) : Json.NODES.textNode(text);
    }

    /** The whole events of a stream: server-sent ones, or a JSON value a line. */
    static JsonNode events(Answer answer) {
        boolean sent = answer.response().mediaType().contains("event-stream");
        String[] pieces = answer.response().text().split(sent ? "\n\n" : "\n", -1);
        ArrayNode events = Json.array();
        for (int i = 0; i < pieces.length - (answer.end() == Answer.End.WHOLE ? 0 : 1); i++) {
            // Stripping also takes off the record separator of a JSON sequence.
            JsonNode event = sent ? event(pieces[i]) : parsed(pieces[i].strip());
            if (!pieces[i].isBlank() && !(sent && event.isEmpty())) {
                events.add(event);
            }
        }
        return events;
    }

    private static JsonNode event(String lines) {
        ObjectNode event = Json.object();
        for (String line : lines.split("\n", -1)) {
            String[] field = line.split(": ?", 2);
            if (field.length == 2 && !field[0].isEmpty()) {
                event.put(field[0], (event.has(field[0]) ? event.get(field[0]).asText() + "\n" : "") + field[1]);
            }
        }
        return event.has("data") ? event.set("data", parsed(event.get("data").asText())) : event;
    }

    private static JsonNode parsed(String text) {
        try {
            return Json.parse(text, "the answer");
        } catch (BadInput e) {
            return Json.NODES.textNode(text);
        }
    }

    private static boolean isUtf8(byte[] bytes) {
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).chars().noneMatch(c -> c == 0);
        } catch (CharacterCodingException e) {
            return false;
        }
    }
}
