package topo.pages.describe;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the name on the wire of a field that a table calls "Trading Pair", from the examples beside it. */
final class WireNames {
    private static final String LEGAL = "[\\p{L}_$@][\\p{L}\\d_$.:\\[\\]*-]*+";

    private final Set<String> exact = new HashSet<>();
    private final Map<String, String> loose = new HashMap<>();

    /** The value may be a placeholder that spells the table's name: {@code pair=<Trading Pair>}. */
    void add(String name, String value) {
        exact.add(name);
        loose.put(key(name), name);
        if (value.matches("[<\\[{].*")) {
            loose.putIfAbsent(key(value), name);
        }
    }

    void add(JsonNode example) {
        example.properties()
                .forEach(entry -> add(
                        entry.getKey(),
                        entry.getValue().isPojo() ? entry.getValue().asText() : ""));
        example.forEach(this::add);
    }

    boolean has(String name) {
        return exact.contains(name);
    }

    /** Empty if the words are not a name, and no example shows which name they mean. */
    Optional<String> of(String written) {
        boolean title = written.matches("\\p{Lu}.*|.* .*");
        if (title && !exact.contains(written) && loose.containsKey(key(written))) {
            return Optional.ofNullable(loose.get(key(written)));
        }
        return written.matches(LEGAL) ? Optional.of(written) : Optional.empty();
    }

    /** The same for every spelling of a name. */
    static String key(String name) {
        return name.replaceAll("[^\\p{L}\\d]", "").toLowerCase(Locale.ROOT);
    }
}
