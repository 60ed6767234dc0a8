package topo.api.survey;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import topo.api.Body;
import topo.api.Effect;
import topo.api.Operation;
import topo.api.Reply;
import topo.api.Risk;
import topo.base.text.Names;

/** Small facts about an operation that a server has to act on. */
public final class Traits {
    private static final Set<String> ID_WORDS = Set.of("id", "ids", "uuid", "guid", "sid", "number", "slug", "arn");

    private static final Set<String> OVERWRITING = Set.of(
            "update",
            "set",
            "put",
            "patch",
            "replace",
            "modify",
            "edit",
            "change",
            "upsert",
            "overwrite",
            "rename",
            "reset",
            "rotate");

    private Traits() {}

    /** Whether it may replace or remove what is there. MCP calls a tool harmless only if it does no more than add. */
    public static boolean overwrites(Operation operation, Effect effect) {
        if (Risk.of(effect, operation) == Risk.READ) {
            return false;
        }
        String named = operation.id() + " "
                + (operation.isHttp() ? Resource.of(operation).verb() : operation.path());
        return operation.method().matches("PUT|PATCH|DELETE")
                || Stream.of(Names.words(operation.summary()).stream().limit(1), Names.words(named).stream())
                        .flatMap(words -> words.map(Verbs::base)
                                .filter(word ->
                                        !word.equals("post") && (Verbs.isVerb(word) || OVERWRITING.contains(word)))
                                .limit(1))
                        .anyMatch(OVERWRITING::contains);
    }

    /** Whether a repeated call changes nothing more. */
    public static boolean isIdempotent(Operation operation, Effect effect) {
        return Risk.of(effect, operation) == Risk.READ
                || operation.method().equals("DELETE")
                || (operation.method().equals("PUT") && effect != Effect.EXECUTE);
    }

    public static boolean isAsynchronous(Operation operation) {
        return operation.replies().stream().anyMatch(reply -> reply.status().equals("202"));
    }

    public static boolean isRateLimited(Operation operation) {
        return operation.replies().stream()
                .anyMatch(reply -> reply.status().equals("429")
                        || reply.headers().stream()
                                .anyMatch(name -> name.toLowerCase(Locale.ROOT).contains("ratelimit")));
    }

    public static boolean isStream(Reply reply) {
        return Body.isSequence(reply.mediaType());
    }

    public static boolean isBinary(Reply reply) {
        String type = reply.mediaType();
        boolean readable = type.isEmpty() || type.contains("*/*") || Body.isJson(type) || Body.isText(type);
        return reply.schema().path("format").asText("").equals("binary") || !(readable || isStream(reply));
    }

    /** The thing that a name such as {@code customer_id} identifies; empty for any other name. */
    public static String identified(List<String> words) {
        return words.size() > 1 && ID_WORDS.contains(words.get(words.size() - 1))
                ? Resource.singular(String.join(" ", words.subList(0, words.size() - 1)))
                : "";
    }

    /** Whether a field of this name holds an id. */
    public static boolean isId(String name) {
        List<String> words = Names.words(name);
        return !words.isEmpty() && ID_WORDS.contains(words.get(words.size() - 1));
    }
}
