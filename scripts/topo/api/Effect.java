package topo.api;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** A capability's {@code effect_type}. */
public enum Effect {
    READ,
    SEARCH,
    WRITE,
    CONFIGURE,
    EXECUTE,
    DELETE;

    public static Optional<Effect> named(String label) {
        return Arrays.stream(values())
                .filter(effect -> effect.name().equalsIgnoreCase(label))
                .findFirst();
    }

    public boolean reads() {
        return this == READ || this == SEARCH;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
