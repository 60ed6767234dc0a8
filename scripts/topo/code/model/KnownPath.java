package topo.code.model;

import java.util.Optional;
import java.util.regex.Pattern;
import topo.code.syntax.Node;

/**
 * What is known of a path or a prefix: all of it, or the segments after its last unknown part.
 *
 * @param text in the form that {@link RoutePaths#normalize} gives. One that starts with a colon continues the last
 *     segment of its prefix, as {@code :search} does
 * @param lacksStart something unknown comes before it
 */
public record KnownPath(String text, boolean lacksStart) {
    public static final KnownPath EMPTY = new KnownPath("", false);
    public static final KnownPath UNKNOWN = new KnownPath("", true);

    private static final Pattern OPEN_CONSTRAINT = Pattern.compile("(\\{\\w+):[^{}/]*$");

    /** A router's prefix as a framework writes it. An unknown part is reported. */
    public static KnownPath ofPrefix(PartialText written, Node code, Collector found) {
        KnownPath known = of(written);
        if (known.lacksStart) {
            found.unresolved("a prefix, whose routes are listed without it", code);
        }
        return known;
    }

    /** A route's own path as a framework writes it; empty if its end is unknown. An unknown part is reported. */
    public static Optional<KnownPath> ofRoute(PartialText written, Node code, Collector found) {
        KnownPath known = of(written);
        boolean usable = !known.lacksStart || known.text.length() > 1;
        if (known.lacksStart) {
            found.unresolved(
                    usable ? "the start of a route's path, which is listed without it" : "the path of a route", code);
        }
        return usable ? Optional.of(known) : Optional.empty();
    }

    /** This prefix with a path below it. */
    public KnownPath then(KnownPath inner) {
        return inner.lacksStart
                ? inner
                : new KnownPath(
                        inner.text.startsWith(":") ? text + inner.text : RoutePaths.join(text, inner.text), lacksStart);
    }

    /** A path as a framework writes it, from its last unknown part on. */
    public static KnownPath of(PartialText written) {
        String tail = written.start();
        boolean lacksStart = false;
        for (String piece : written.pieces().subList(1, written.pieces().size())) {
            // What a variable must match, as in {id:...}, may be unknown without harm.
            boolean harmless = OPEN_CONSTRAINT.matcher(tail).find();
            lacksStart |= !harmless;
            tail = harmless ? tail + piece : tail.isEmpty() ? piece : piece.replaceFirst("^[^/]+", "");
        }
        return new KnownPath(RoutePaths.normalize(tail), lacksStart);
    }
}
