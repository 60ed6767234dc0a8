package topo.verify.compare;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import topo.base.Json;
import topo.base.text.Names;

/** Pairs the names that only the design has with those that only the server has, where one likely became the other. */
public final class RenameDetector {
    private static final double LIKELY = 0.6;
    private static final int MOST_PAIRS = 250_000;

    /** Verbs of one meaning. Names that differ in a verb of another row are different tools, however alike. */
    private static final List<List<String>> VERBS = List.of(
            List.of("get", "read", "fetch", "show", "view", "retrieve", "list", "browse", "search", "find", "query"),
            List.of("create", "add", "new", "make", "insert"),
            List.of("update", "edit", "modify", "change", "set", "patch", "write"),
            List.of("delete", "remove", "destroy", "drop"),
            List.of("run", "execute", "exec", "start"),
            List.of("stop", "cancel", "abort"));

    private static final int OTHER_VERB = -1;

    private RenameDetector() {}

    /** What is known of a name: its words, the arguments or fields under it, and its description. */
    private record Traits(String name, List<String> words, int verb, Set<String> parts, String description) {
        static Traits of(String name, JsonNode definition) {
            List<String> words = Names.words(name).stream().map(Names::singular).toList();
            int verb = words.stream()
                    .mapToInt(RenameDetector::verbRow)
                    .filter(row -> row != OTHER_VERB)
                    .findFirst()
                    .orElse(OTHER_VERB);
            JsonNode schema = definition.has("inputSchema") ? definition.path("inputSchema") : definition;
            Set<String> parts = new HashSet<>();
            Json.keys(schema.path("properties")).forEach(key -> parts.add(String.join("", Names.words(key))));
            schema.path("properties").path("action").path("enum").forEach(action -> parts.add("=" + action.asText()));
            return new Traits(
                    name,
                    words,
                    verb,
                    parts,
                    definition.path("description").asText("").strip());
        }
    }

    private record Pair(String from, String to, double score) {}

    /** Each name is used once, the likeliest pair first. The functions give a name's tool definition or schema. */
    public static Map<String, String> renames(
            Collection<String> gone,
            Function<String, JsonNode> designed,
            Collection<String> added,
            Function<String, JsonNode> served) {
        Map<String, String> renames = new LinkedHashMap<>();
        if ((long) gone.size() * added.size() > MOST_PAIRS) {
            return renames;
        }
        List<Traits> candidates =
                added.stream().map(name -> Traits.of(name, served.apply(name))).toList();
        List<Pair> pairs = new ArrayList<>();
        for (String name : gone) {
            Traits before = Traits.of(name, designed.apply(name));
            candidates.stream()
                    .map(after -> new Pair(name, after.name(), score(before, after)))
                    .filter(pair -> pair.score() >= LIKELY)
                    .forEach(pairs::add);
        }
        pairs.sort(Comparator.comparingDouble(Pair::score).reversed());
        Set<String> taken = new HashSet<>();
        for (Pair pair : pairs) {
            if (!renames.containsKey(pair.from()) && taken.add(pair.to())) {
                renames.put(pair.from(), pair.to());
            }
        }
        return renames;
    }

    private static double score(Traits a, Traits b) {
        double byName = byName(a, b);
        double shared = overlap(a.parts(), b.parts());
        if (!a.description().isEmpty() && a.description().equals(b.description())) {
            return LIKELY + byName + shared;
        }
        if (a.verb() != b.verb() && a.verb() != OTHER_VERB && b.verb() != OTHER_VERB) {
            return 0;
        }
        // One argument in common, such as an id, says little; four say much.
        return byName
                + shared
                        * LIKELY
                        * Math.min(4, Math.min(a.parts().size(), b.parts().size()))
                        / 4;
    }

    private static double byName(Traits a, Traits b) {
        String first = String.join("", a.words());
        String second = String.join("", b.words());
        if (first.isEmpty() || second.isEmpty()) {
            return 0;
        }
        if (first.equals(second)) {
            return 2;
        }
        Set<String> these = meanings(a.words());
        Set<String> those = meanings(b.words());
        boolean extended = these.containsAll(those) || those.containsAll(these);
        double byWords = overlap(these, those) + (extended ? 0.15 : 0);
        return isOneSlipApart(first, second) ? Math.max(0.9, byWords) : byWords;
    }

    /** One letter changed, added or dropped, or two swapped, in a name long enough for that to be no chance. */
    private static boolean isOneSlipApart(String a, String b) {
        int shorter = Math.min(a.length(), b.length());
        int head = 0;
        while (head < shorter && a.charAt(head) == b.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter && a.charAt(a.length() - 1 - tail) == b.charAt(b.length() - 1 - tail)) {
            tail++;
        }
        String these = a.substring(head, a.length() - tail);
        String those = b.substring(head, b.length() - tail);
        boolean swapped = these.length() == 2
                && new StringBuilder(these).reverse().toString().equals(those);
        return shorter >= 5 && (swapped || (these.length() <= 1 && those.length() <= 1));
    }

    private static Set<String> meanings(List<String> words) {
        Set<String> meanings = new HashSet<>();
        words.forEach(word -> meanings.add(
                verbRow(word) == OTHER_VERB ? word : VERBS.get(verbRow(word)).get(0)));
        return meanings;
    }

    private static int verbRow(String word) {
        for (int row = 0; row < VERBS.size(); row++) {
            if (VERBS.get(row).contains(word)) {
                return row;
            }
        }
        return OTHER_VERB;
    }

    private static double overlap(Set<String> a, Set<String> b) {
        long common = a.stream().filter(b::contains).count();
        return common == 0 ? 0 : (double) common / (a.size() + b.size() - common);
    }
}
