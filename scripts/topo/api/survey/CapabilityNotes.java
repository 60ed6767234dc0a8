package topo.api.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import topo.api.Effect;
import topo.api.Operation;
import topo.api.Risk;
import topo.api.Schemas;

/** A capability's {@code notes}: auth, paging, idempotence, deprecation and side effects. */
public final class CapabilityNotes {
    private static final Pattern NOTIFIES = Pattern.compile(
            "\\b(triggers?|sends?|will send|will trigger) (an? |the )?\\[?(\\w+ )?(e-?mail|notification|webhook|sms)");
    private static final Pattern FINAL = Pattern.compile("cannot be (undone|reversed)|irreversibl|permanently");

    /** The notes that a list of capabilities shows, since they bear on grouping. */
    private static final List<String> FLAGS =
            List.of("deprecated", "notifies others", "cannot be undone", "binary reply");

    private CapabilityNotes() {}

    /** The flags among some notes, in brackets behind a space; else nothing. */
    public static String flags(String notes) {
        List<String> flags = FLAGS.stream().filter(notes::contains).toList();
        return flags.isEmpty() ? "" : " [" + String.join(", ", flags) + "]";
    }

    public static String of(Operation operation, Effect effect, Schemas schemas) {
        List<String> notes = new ArrayList<>();
        if (operation.deprecated()) {
            notes.add("deprecated");
        }
        notes.add(auth(operation));
        Paging.of(operation, schemas)
                .ifPresent(
                        paging -> notes.add("paged by " + paging.style().name().toLowerCase(Locale.ROOT)));
        notes.add(Traits.isIdempotent(operation, effect) ? "idempotent" : "not idempotent");
        if (Risk.of(effect, operation) != Risk.READ) {
            String prose = operation.description().toLowerCase(Locale.ROOT);
            notes.add(effect == Effect.DELETE ? "side effect: destroys data" : "side effect: changes data");
            notes.add(NOTIFIES.matcher(prose).find() ? "notifies others" : "");
            notes.add(FINAL.matcher(prose).find() ? "cannot be undone" : "");
        }
        notes.add(Traits.isAsynchronous(operation) ? "may finish later (202)" : "");
        notes.add(Traits.isRateLimited(operation) ? "rate-limited" : "");
        notes.add(operation.result().filter(Traits::isStream).isPresent() ? "streamed reply" : "");
        notes.add(operation.result().filter(Traits::isBinary).isPresent() ? "binary reply" : "");
        notes.addAll(operation.notes());
        notes.removeIf(String::isEmpty);
        return String.join("; ", notes);
    }

    /** The note on how a caller is let in. */
    public static String auth(Operation operation) {
        List<String> schemes = operation.security().stream()
                .flatMap(List::stream)
                .map(Operation.Grant::scheme)
                .distinct()
                .toList();
        if (schemes.isEmpty()) {
            return operation.security().isEmpty() ? "auth not stated" : "no auth";
        }
        boolean optional = operation.security().stream().anyMatch(List::isEmpty);
        return (optional ? "optional auth: " : "requires auth: ") + String.join(", ", schemes);
    }
}
