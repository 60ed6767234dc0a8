package topo.tools;

import java.util.LinkedHashMap;
import java.util.Map;

/** What a model is told when the API answers with a failure, so that it knows what to do next. */
public final class ErrorMessages {
    private static final String INVALID = "The API refused these values. Correct what it names and call again.";
    private static final Map<String, String> ADVICE = Map.ofEntries(
            Map.entry("304", "Nothing has changed since the last call."),
            Map.entry("400", INVALID),
            Map.entry("401", "The credential is missing or has expired. Ask the user to renew it; do not retry."),
            Map.entry("402", "A payment or the account's plan stands in the way. Tell the user."),
            Map.entry("403", "The credential may not do this now. Tell the user what the API says."),
            Map.entry("404", "Not found, or not visible to this credential. Check the ids with a read."),
            Map.entry("405", "Not allowed in the resource's present state. Read it to see why."),
            Map.entry("409", "It conflicts with the present state. Read the resource again, then decide."),
            Map.entry("410", "It is gone or switched off. Do not retry."),
            Map.entry("412", "It has changed since it was read. Read it again."),
            Map.entry("413", "The request is too large. Send less."),
            Map.entry("422", INVALID),
            Map.entry("429", "The rate limit is reached. Wait for the time given, then call again."),
            Map.entry("3", "This redirect is not followed. Tell the user; after a write, check whether it happened."),
            Map.entry(
                    "5", "The API failed. Try again later, and before repeating a write, check whether it happened."));

    private ErrorMessages() {}

    /** The designer's message for a status, else the usual advice. */
    public static String of(Tool tool, Action action, String status) {
        String kind = status.isEmpty() ? "" : status.substring(0, 1);
        String usual =
                ADVICE.getOrDefault(status, ADVICE.getOrDefault(kind, "The API refused the call. Act on its message."));
        return designed(tool, action).getOrDefault(status, usual);
    }

    /** By status; the action's win over the tool's. */
    public static Map<String, String> designed(Tool tool, Action action) {
        Map<String, String> messages =
                new LinkedHashMap<>(tool.settings().shared().errors());
        messages.putAll(action.errors());
        return messages;
    }
}
