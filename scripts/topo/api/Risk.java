package topo.api;

import java.util.Locale;

/** How much harm a call can do, from least to most. Clients grant permission by tool, so a tool keeps to one. */
public enum Risk {
    READ,
    WRITE,
    DESTRUCTIVE;

    /** A corrected effect type counts, but never makes a read of a DELETE, a PUT or a PATCH. */
    public static Risk of(Effect effect, Operation operation) {
        if (effect == Effect.DELETE || (operation.method().equals("DELETE") && effect.reads())) {
            return DESTRUCTIVE;
        }
        return effect.reads()
                        && !operation.method().equals("PUT")
                        && !operation.method().equals("PATCH")
                ? READ
                : WRITE;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
