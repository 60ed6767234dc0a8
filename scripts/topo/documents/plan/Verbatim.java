package topo.documents.plan;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.regex.Pattern;
import topo.base.Json;
import topo.base.text.Controls;
import topo.base.text.Markdown;
import topo.base.text.Prose;

/** Code spans for what a builder copies. A plain span would join lines and spaces, and so change the meaning. */
final class Verbatim {
    private static final Pattern FRAGILE_SPACE = Pattern.compile("(?<= ) |[\\p{Z}&&[^ ]]");

    private Verbatim() {}

    static String json(JsonNode value) {
        return Markdown.code(FRAGILE_SPACE
                .matcher(Controls.escaped(Json.compact(value)))
                .replaceAll(space -> "\\\\u%04x".formatted((int) space.group().charAt(0))));
    }

    static String expression(String jq) {
        return Prose.oneLine(Controls.removed(jq)).equals(jq)
                ? Markdown.code(jq)
                : "the expression in the JSON string " + json(Json.NODES.textNode(jq));
    }
}
