package topo.state.patch;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import topo.base.Json;
import topo.state.Capability;
import topo.state.Ids;
import topo.state.State;

/** Names capabilities by id, range, pattern, domain, effect or as {@code unplaced}. */
record Selectors(State state, List<String> faults) {
    private static final Pattern RANGE =
            Pattern.compile("(?i)CAP\\p{Pd}?(\\d{1,9}) *(?:\\.\\.|\\p{Pd}) *(?:CAP\\p{Pd}?)?(\\d{1,9})");

    /** An id passes as it is, so that coverage can report one that does not exist. */
    List<String> expand(JsonNode selectors) {
        List<String> ids = new ArrayList<>();
        if (!selectors.isArray() && !selectors.isTextual()) {
            faults.add("capabilities are named by a list of selectors, not by " + Json.compact(selectors));
        }
        Set<String> known = state.capabilitiesById().keySet();
        for (String typed : Json.texts(selectors)) {
            String selector = known.contains(typed) ? typed : Ids.respelled(typed.strip());
            if (known.contains(selector) || Ids.number(selector) >= 0) {
                ids.add(selector);
                continue;
            }
            List<String> found = state.capabilities().stream()
                    .filter(test(selector))
                    .map(Capability::id)
                    .toList();
            if (found.isEmpty() && !selector.equalsIgnoreCase("unplaced")) {
                faults.add("\"" + selector + "\" matches no capability in scope. A selector is CAP-3, CAP-3..CAP-9, "
                        + "\"GET /orders/*\", domain:NAME, effect:TYPE or unplaced");
            }
            found.stream().filter(id -> !ids.contains(id)).forEach(ids::add);
        }
        return ids;
    }

    private Predicate<Capability> test(String selector) {
        Matcher range = RANGE.matcher(selector);
        if (range.matches()) {
            int first = Integer.parseInt(range.group(1));
            int last = Integer.parseInt(range.group(2));
            return capability -> Ids.number(capability.id()) >= first && Ids.number(capability.id()) <= last;
        }
        if (selector.contains(" & ")) {
            int joint = selector.indexOf(" & ");
            return test(selector.substring(0, joint).strip())
                    .and(test(selector.substring(joint + 3).strip()));
        }
        if (selector.equalsIgnoreCase("unplaced")) {
            Set<String> settled = new HashSet<>();
            state.categories().forEach(category -> settled.addAll(category.capabilities()));
            state.exclusions().forEach(exclusion -> settled.add(exclusion.id()));
            return capability -> !settled.contains(capability.id());
        }
        String value = selector.substring(selector.indexOf(':') + 1).strip();
        if (selector.startsWith("domain:")) {
            return capability -> capability.domain().equalsIgnoreCase(value);
        }
        if (selector.startsWith("effect:")) {
            return capability -> capability.effect().equalsIgnoreCase(value);
        }
        String glob = (selector.startsWith("/") ? "* " + selector : selector).toLowerCase(Locale.ROOT);
        return capability -> matches(glob, capability.sourceRef().toLowerCase(Locale.ROOT));
    }

    /** A star stands for any text. */
    private static boolean matches(String glob, String text) {
        String[] parts = glob.split("\\*", -1);
        if (parts.length == 1 || !text.startsWith(parts[0])) {
            return glob.equals(text);
        }
        int at = parts[0].length();
        for (int i = 1; i < parts.length - 1 && at >= 0; i++) {
            int found = text.indexOf(parts[i], at);
            at = found < 0 ? -1 : found + parts[i].length();
        }
        return at >= 0 && text.substring(at).endsWith(parts[parts.length - 1]);
    }
}
