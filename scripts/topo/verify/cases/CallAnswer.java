package topo.verify.cases;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import topo.base.Json;
import topo.base.text.Prose;

/** A server's whole JSON-RPC answer to a call, set against the result that a case expects. */
record CallAnswer(JsonNode message) {
    private static final int QUOTED = 200;

    /** The keys beside {@code data} that a model acts on. A note's words and anything more are free. */
    private static final List<String> FACTS = List.of("status", "next", "location", "retry_after");

    Optional<String> fault(Case expected) {
        if (message.hasNonNull("error")) {
            // Some SDKs check arguments before the handler, and refuse in this way.
            return expected.isError() && expected.requests().isEmpty()
                    ? Optional.empty()
                    : Optional.of("it answered with a protocol error: " + quoted());
        }
        if (message.at("/result/isError").asBoolean() != expected.isError()) {
            return Optional.of(
                    expected.isError()
                            ? "the result is no error, and should be one such as: "
                                    + cut(expected.result().asText())
                            : "the result is an error: " + quoted());
        }
        if (expected.isError()) {
            return quoted().isEmpty() ? Optional.of("the error has no text") : Optional.empty();
        }
        List<JsonNode> forms = forms();
        if (forms.isEmpty()) {
            return Optional.of("the result has no JSON object with `status` and `data`: " + quoted());
        }
        return forms.stream()
                .flatMap(form -> difference(expected.result(), form).stream())
                .findFirst();
    }

    /** What only a strict check holds against an answer that has no fault. */
    Optional<String> blemish(Case expected) {
        if (message.hasNonNull("error")) {
            return Optional.of("it refused with a protocol error, which a model may not see, and not with isError");
        }
        String whole = Json.compact(message.path("result"));
        return expected.mentions().stream()
                .filter(text -> !whole.contains(text))
                .map(text -> "the result does not hold \"" + cut(text) + "\"")
                .findFirst();
    }

    String quoted() {
        return cut(message.hasNonNull("error") ? message.at("/error/message").asText() : String.join(" ", texts()));
    }

    /** A client may show the model either the text or the structured content, so each that is JSON must be right. */
    private List<JsonNode> forms() {
        return Stream.concat(
                        texts().stream().flatMap(text -> WireBody.parsed(text).stream()),
                        Stream.of(message.at("/result/structuredContent")))
                .filter(json -> json.has("data") || json.has("status"))
                .toList();
    }

    private static Optional<String> difference(JsonNode planned, JsonNode found) {
        ObjectNode rest = found.<ObjectNode>deepCopy().without(Json.keys(planned));
        if (Json.compact(rest.without("data")).contains(CaseFile.UNPLANNED)) {
            return Optional.of("the result holds the untrimmed reply beside `data`");
        }
        if (planned.path("incomplete").asBoolean() != found.path("incomplete").asBoolean()) {
            return Optional.of("in the result, `incomplete` should be "
                    + planned.path("incomplete").asBoolean());
        }
        Stream<String> pointers = Stream.concat(
                FACTS.stream().filter(planned::has),
                Json.keys(planned.path("headers")).stream().map(name -> "headers/" + name));
        JsonNode data = found.path("data");
        // With no body there is nothing to keep, however a server says that.
        boolean nothing =
                !planned.has("data") && data.isEmpty() && data.asText("").isEmpty();
        return (nothing || planned.has("bytes")
                        ? Optional.<String>empty()
                        : Meaning.NULL_IS_ABSENT.difference("data", planned.path("data"), data))
                .or(() -> pointers.flatMap(
                                at -> Meaning.AS_TEXT
                                        .difference(at.replace('/', '.'), planned.at("/" + at), found.at("/" + at))
                                        .stream())
                        .findFirst())
                .map(difference -> "in the result, " + difference);
    }

    private List<String> texts() {
        return message.at("/result/content")
                .valueStream()
                .filter(block -> block.path("text").isTextual())
                .map(block -> block.path("text").asText())
                .toList();
    }

    private static String cut(String text) {
        return Prose.cut(Prose.oneLine(text), QUOTED);
    }
}
