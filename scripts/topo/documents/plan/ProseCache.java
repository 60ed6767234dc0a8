package topo.documents.plan;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import topo.base.text.Markdown;
import topo.base.text.Prose;

/** Turns the source's prose into safe Markdown, once for each text, since large APIs repeat theirs. */
final class ProseCache {
    private static final int LONGEST = 2_500;

    private final Map<String, String> known = new HashMap<>();

    String prose(String description) {
        return known.computeIfAbsent(
                description, text -> Markdown.text(Prose.stopped(Prose.cut(Prose.plain(text), LONGEST))));
    }

    /** Code spans with commas between them, safe in a table too. */
    static String codes(Collection<String> texts) {
        return String.join(", ", texts.stream().map(Markdown::cellCode).toList());
    }

    static String row(String... cells) {
        return "| " + String.join(" | ", cells) + " |";
    }

    /** The parts that are not empty, with spaces between them. */
    static String joined(String... parts) {
        StringBuilder text = new StringBuilder();
        for (String part : parts) {
            text.append(part.isEmpty() || text.isEmpty() ? "" : " ").append(part);
        }
        return text.toString();
    }
}
