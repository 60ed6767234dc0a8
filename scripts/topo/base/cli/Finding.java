package topo.base.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import topo.base.Json;

/** What a check found: by which rule, how grave, about what, and how to mend it. */
public record Finding(String rule, Severity severity, String subject, String message, String hint) {
    /** Only an error makes a script exit with 1. */
    public enum Severity {
        ERROR,
        WARNING,
        NOTE;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public ObjectNode toJson() {
        return Json.object()
                .put("rule", rule)
                .put("severity", severity.label())
                .put("subject", subject)
                .put("message", message)
                .put("hint", hint);
    }
}
