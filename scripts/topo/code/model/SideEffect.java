package topo.code.model;

import java.util.List;
import java.util.Locale;
import topo.api.Effect;
import topo.api.survey.Verbs;
import topo.base.text.Names;
import topo.code.syntax.Place;

/**
 * Something that code does beyond computing its result.
 *
 * @param evidence the call or name that shows it
 */
public record SideEffect(Kind kind, Access access, String evidence, Place place) {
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

    /** {@code writes to a database}. */
    public String phrase() {
        boolean writes = access == Access.WRITE;
        return switch (kind) {
            case FILES -> removes() ? "deletes files" : writes ? "writes files" : "reads files";
            case DATABASE ->
                removes() ? "deletes from a database" : writes ? "writes to a database" : "reads a database";
            case NETWORK -> writes ? "sends over the network" : "reads from the network";
            case PROCESSES -> "starts or ends processes";
            case LOGGING -> "logs";
            case AUTH_CONTEXT -> "uses the request's user or session";
        };
    }

    /** The phrase with what shows it: {@code writes files (open, src/a.py:7)}. */
    public String described() {
        return phrase() + " (" + evidence + ", " + place + ")";
    }

    /** Whether something that matters is changed; a log is not. */
    public boolean changesState() {
        return access == Access.WRITE && kind != Kind.LOGGING;
    }

    /** Whether the call or the SQL statement is one that deletes. */
    public boolean removes() {
        return changesState()
                && verbs().stream().anyMatch(verb -> Verbs.inCode(verb).orElse(null) == Effect.DELETE);
    }

    /** Whether it only carries out what other calls have asked of a database. */
    public boolean onlyCommits() {
        return kind == Kind.DATABASE
                && changesState()
                && verbs().stream().anyMatch(verb -> verb.matches("commit|flush|exec(?:ute)?"));
    }

    private List<String> verbs() {
        return Names.words(evidence.replaceFirst(" .*", "").replaceFirst(".*\\.", ""));
    }
}
