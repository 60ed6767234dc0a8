package topo.verify.compare;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import topo.code.model.Unstated;

/** Compares the four behaviour hints of a tool. A hint that a server omits has MCP's default. */
final class Hints {
    private static final List<String> TRUE_BY_DEFAULT = List.of("destructiveHint", "openWorldHint");

    /** MCP gives these a meaning only in a tool that writes, so a read-only tool may well omit them. */
    private static final List<String> OF_WRITES = List.of("destructiveHint", "idempotentHint");

    private Hints() {}

    static void compare(JsonNode designed, JsonNode served, Differences found) {
        JsonNode wanted = designed.path("annotations");
        JsonNode given = served.path("annotations");
        boolean absentIsUnknown = Unstated.of(given).contains(Unstated.HINTS);
        boolean readOnly = given.path("readOnlyHint").asBoolean();
        for (String hint : Unstated.HINT_NAMES) {
            boolean stated = given.path(hint).isBoolean();
            boolean actual = stated ? given.path(hint).asBoolean() : TRUE_BY_DEFAULT.contains(hint);
            if (!wanted.path(hint).isBoolean()) {
                found.skip(Differences.DESIGN, "hints");
            } else if (!stated && absentIsUnknown) {
                found.skip(Differences.SERVER, "hints");
            } else if (wanted.path(hint).asBoolean() != actual && (stated || !readOnly || !OF_WRITES.contains(hint))) {
                found.add(hint + " is " + !actual + " in the design, " + actual + " on the server"
                        + (stated ? "" : " (MCP's default, as it is omitted)"));
            }
        }
    }
}
