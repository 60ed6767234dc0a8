package topo.source.code.model;

import java.util.Locale;
import topo.source.code.syntax.Place;

/**
 * Something that code does beyond computing its result.
 *
 * @param evidence the call or name that shows it
 */
public record Effect(Kind kind, Access access, String evidence, Place place) {
    /** What is touched. */
    public enum Kind {
        FILES,
        DATABASE,
        NETWORK,
        PROCESSES,
        LOGGING,
        /** The user or session of a request, which a call through MCP does not have. */
        AUTH_CONTEXT;

        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    /** Whether it is changed. */
    public enum Access {
        READ,
        WRITE;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Whether something that matters is changed; a log is not. */
    public boolean changesState() {
        return access == Access.WRITE && kind != Kind.LOGGING;
    }
}
