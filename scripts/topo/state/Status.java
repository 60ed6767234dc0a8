package topo.state;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The phases of a design, in order. */
public enum Status {
    INTAKE,
    SCOPING,
    ANALYZING,
    HYPOTHESIZING,
    REVIEWING,
    OUTPUTTING,
    COMPLETE;

    public static Optional<Status> named(String label) {
        return Arrays.stream(values())
                .filter(status -> status.label().equals(label))
                .findFirst();
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean isAfter(Status other) {
        return compareTo(other) > 0;
    }

    /** The last one is followed by itself. */
    public Status next() {
        return Arrays.stream(values())
                .filter(status -> status.isAfter(this))
                .findFirst()
                .orElse(this);
    }
}
