package topo.source;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import topo.api.ApiDocument;
import topo.api.Unread;
import topo.base.Json;
import topo.base.text.Prose;
import topo.code.model.Unresolved;

/** Takes back the questions, notes and warnings of a reader that an amendment has answered. */
final class Answers {
    /** For a key of an amendment's root or operation, how the doubts start that it settles there. */
    private static final Map<String, Pattern> SETTLED = Map.of(
            "servers", Pattern.compile("What is the base URL\\?|The spec names no server"),
            "security", Pattern.compile("How are requests authenticated\\?|Routes are guarded by"),
            "requestBody",
                    Pattern.compile("Which fields does the body take\\?|Do these take a body\\?"
                            + "|no body is described|inputs partly unknown: the fields of the body$"),
            "responses", Pattern.compile("What do these return\\?|no response is described"));

    private Answers() {}

    /** The two are the roots of an amendment and of a document, or one operation of each. */
    static void settle(JsonNode given, JsonNode target) {
        SETTLED.forEach((key, doubt) -> {
            for (String kind : List.of(ApiDocument.QUESTIONS, ApiDocument.NOTES)) {
                if (given.hasNonNull(key) && target.get(kind) instanceof ArrayNode list) {
                    list.removeIf(one -> doubt.matcher(one.asText()).lookingAt());
                }
            }
        });
    }

    /** Whether prefixes have settled why a file was unread. One for all files says nothing of a single router. */
    static boolean byPrefix(JsonNode prefixes, String reason, String file, ApiDocument document) {
        if (reason.startsWith(Unresolved.COLLIDED)) {
            return new CollidedRoutes(document.openapi()).from(file::equals).isEmpty();
        }
        return reason.startsWith("Only running the code")
                && Unresolved.isOfStart(reason)
                && Json.keys(prefixes).stream().anyMatch(named -> !named.equals(".") && Prefixes.holds(named, file));
    }

    /** The reader's warnings, less those that repeat a question or an unread part which the amended document lacks. */
    static List<String> openWarnings(ApiDocument read, ApiDocument amended) {
        List<String> warnings = new ArrayList<>(read.warnings());
        List<String> answered = new ArrayList<>(Json.texts(read.openapi().path(ApiDocument.QUESTIONS)));
        answered.removeAll(Json.texts(amended.openapi().path(ApiDocument.QUESTIONS)));
        warnings.removeAll(answered);
        for (Unread unread : read.unread()) {
            List<Unread> left = amended.unread().stream()
                    .filter(one -> one.reason().equals(unread.reason()))
                    .toList();
            if (left.isEmpty()) {
                warnings.remove(unread.reason());
            }
            List<String> done = new ArrayList<>(unread.files());
            left.forEach(one -> done.removeAll(one.files()));
            String what = Prose.unstopped(unread.reason()).toLowerCase(Locale.ROOT);
            warnings.removeIf(warning -> warning.toLowerCase(Locale.ROOT).contains(what)
                    && done.stream().anyMatch(file -> warning.startsWith(file + ":")));
        }
        return warnings;
    }
}
