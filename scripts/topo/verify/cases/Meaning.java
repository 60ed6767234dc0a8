package topo.verify.cases;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import topo.base.Json;
import topo.base.text.Prose;

/** Ways to compare two JSON values. In each, the order of keys and the spelling of a number are free. */
enum Meaning {
    /** For a JSON body, where null says something. */
    EXACT,
    /** For a result, where a field that is null may as well be absent. */
    NULL_IS_ABSENT,
    /** For values that travel as text, which may itself spell a number or JSON. */
    AS_TEXT;

    /** The key of an uploaded file's name. */
    static final String FILE_NAME = "filename";

    private static final int QUOTED = 120;

    /** The first place where they differ, in words. */
    Optional<String> difference(String place, JsonNode planned, JsonNode found) {
        if (planned.isObject() && found.isObject()) {
            return Stream.concat(Json.keys(planned).stream(), Json.keys(found).stream())
                    .distinct()
                    .flatMap(key -> difference(place + "." + key, planned.path(key), found.path(key)).stream())
                    .findFirst();
        }
        if (planned.isArray() && found.isArray() && planned.size() == found.size()) {
            return IntStream.range(0, planned.size())
                    .boxed()
                    .flatMap(i -> difference(place + "[" + i + "]", planned.get(i), found.get(i)).stream())
                    .findFirst();
        }
        if (isSame(planned, found)) {
            return Optional.empty();
        }
        return Optional.of("`" + place + "` "
                + (found.isMissingNode()
                        ? "is missing; it should be " + quoted(planned)
                        : planned.isMissingNode()
                                ? "should not be there"
                                : "is " + quoted(found) + ", not " + quoted(planned)));
    }

    private boolean isSame(JsonNode planned, JsonNode found) {
        if (planned.isNumber() && found.isNumber()) {
            return planned.decimalValue().compareTo(found.decimalValue()) == 0;
        }
        return planned.equals(found)
                || switch (this) {
                    case EXACT -> false;
                    case NULL_IS_ABSENT ->
                        Stream.of(planned, found).allMatch(one -> one.isNull() || one.isMissingNode());
                    case AS_TEXT ->
                        found.has(FILE_NAME)
                                ? planned.equals(found.get("content"))
                                : !planned.isMissingNode()
                                        && !found.isMissingNode()
                                        && EXACT.difference("", spelt(planned), spelt(found))
                                                .isEmpty();
                };
    }

    private static JsonNode spelt(JsonNode value) {
        return value.isTextual()
                ? WireBody.parsed(value.asText())
                        .filter(json -> !json.isTextual())
                        .orElse(value)
                : value;
    }

    private static String quoted(JsonNode value) {
        return Prose.cut(Json.compact(value), QUOTED);
    }
}
