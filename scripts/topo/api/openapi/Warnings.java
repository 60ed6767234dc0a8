package topo.api.openapi;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import topo.base.text.Prose;

/** Collects what is odd in a spec. A fault that recurs is one line, with its first places and the count of the rest. */
final class Warnings {
    private static final int MOST = 200;
    private static final int PLACES = 3;
    private static final int QUOTED = 200;

    private final Map<String, Set<String>> places = new LinkedHashMap<>();

    /** A spec's own words, made fit to stand in a message. */
    static String quoted(String text) {
        return Prose.oneLine(Prose.cut(text, QUOTED));
    }

    void add(String place, String message) {
        places.computeIfAbsent(message, first -> new LinkedHashSet<>()).add(quoted(place));
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>();
        places.entrySet().stream()
                .limit(MOST)
                .forEach(fault -> lines.add(Prose.some(fault.getValue(), PLACES) + ": " + fault.getKey()));
        if (places.size() > MOST) {
            lines.add(Prose.number(places.size() - MOST) + " more faults are not listed.");
        }
        return lines;
    }
}
