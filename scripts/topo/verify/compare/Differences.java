package topo.verify.compare;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import topo.base.Json;
import topo.base.text.Prose;
import topo.code.model.Unstated;

/** How a server's tool differs from its design, in sentences, and what could not be compared. */
public final class Differences {
    static final String DESIGN = "the design does not state";
    static final String SERVER = "could not be read from the server";

    private static final int STEPS = 20_000;
    private static final int LISTED = 12;

    private final JsonNode designRoot;
    private final JsonNode serverRoot;
    private final List<String> sentences = new ArrayList<>();
    private final Map<String, String> renamed = new LinkedHashMap<>();
    private final Set<String> skipped = new LinkedHashSet<>();

    /** Pairs of schemas that are being compared further up, or were found alike. Recursive schemas end here. */
    private final Set<List<Object>> settled = new HashSet<>();

    private int steps;

    public Differences(JsonNode designed, JsonNode served) {
        designRoot = designed.path("inputSchema");
        serverRoot = served.path("inputSchema");
        settled.add(List.of(designRoot, serverRoot, false));
        fields("", NormalSchema.of(designRoot, designRoot), NormalSchema.of(serverRoot, serverRoot));
        Hints.compare(designed, served, this);
    }

    public List<String> sentences() {
        return sentences;
    }

    /** Arguments that were likely renamed, by their paths in the design and on the server. */
    public Map<String, String> renamed() {
        return renamed;
    }

    /** Each kind of thing that was not compared, with the reason. */
    public Set<String> skipped() {
        return skipped;
    }

    void add(String sentence) {
        sentences.add(sentence);
    }

    void skip(String reason, String what) {
        skipped.add(what + " that " + reason);
    }

    private void compare(String path, JsonNode designed, JsonNode served, boolean optional) {
        List<Object> pair = List.of(designed, served, optional);
        if (++steps > STEPS) {
            skipped.add("what lies beyond the limit of " + Prose.count(STEPS, "schema") + " in a tool");
            return;
        }
        if (!settled.add(pair)) {
            return;
        }
        int before = sentences.size();
        NormalSchema wanted = NormalSchema.of(designed, designRoot);
        NormalSchema given = NormalSchema.of(served, serverRoot);
        if (typesMeet(path, wanted, given, optional)) {
            values(path, wanted, given);
            if (wanted.mayBeObject() && given.mayBeObject()) {
                fields(path + ".", wanted, given);
            }
            below(path + "[]", wanted.items, given.items, given);
            below(path + ".*", wanted.entries, given.entries, given);
        }
        if (sentences.size() > before) {
            settled.remove(pair);
        }
    }

    private void below(String path, @Nullable JsonNode designed, @Nullable JsonNode served, NormalSchema owner) {
        if (designed != null && served != null) {
            compare(path, designed, served, false);
        } else if (designed != null && path.endsWith("[]") && owner.types.contains("array")) {
            compare(path, designed, Json.object(), false);
        } else if (served != null && !served.isEmpty()) {
            skip(DESIGN, "types");
        }
    }

    /** Reports a difference of type, and says whether the two have enough in common to look deeper. */
    private boolean typesMeet(String path, NormalSchema wanted, NormalSchema given, boolean optional) {
        if (wanted.types.isEmpty() || wanted.unstated.contains(Unstated.TYPE)) {
            if (!given.types.isEmpty()) {
                skip(DESIGN, "types");
            }
            return true;
        }
        if (given.unstated.contains(Unstated.TYPE)) {
            skip(SERVER, "types");
            return true;
        }
        // An optional argument is left out rather than sent as null, and equal lists of values need no type.
        boolean sameValues = wanted.values != null && wanted.values.equals(given.values);
        boolean anyNumber =
                sameValues || wanted.unstated.contains(Unstated.INTEGER) || given.unstated.contains(Unstated.INTEGER);
        Set<String> these = significant(wanted.types, optional, anyNumber);
        Set<String> those = significant(given.types, optional, anyNumber);
        if (!these.equals(those)) {
            add("argument `" + path + "` is " + String.join(" or ", wanted.types) + " in the design, "
                    + (given.types.isEmpty() ? "of any type" : String.join(" or ", given.types)) + " on the server");
        }
        return those.stream().anyMatch(these::contains);
    }

    private static Set<String> significant(Set<String> types, boolean optional, boolean anyNumber) {
        Set<String> kept = new TreeSet<>(types);
        if (optional) {
            kept.remove("null");
        }
        if (anyNumber && kept.remove("integer")) {
            kept.add("number");
        }
        return kept;
    }

    private void values(String path, NormalSchema wanted, NormalSchema given) {
        Set<String> these = wanted.values;
        Set<String> those = given.values;
        if (these == null && those == null) {
            return;
        }
        if (wanted.unstated.contains(Unstated.VALUES) || (these == null && wanted.types.isEmpty())) {
            skip(DESIGN, "allowed values");
        } else if (given.unstated.contains(Unstated.VALUES)) {
            skip(SERVER, "allowed values");
        } else if (these != null && those != null) {
            valueLists(path, these, those);
        } else {
            add("argument `" + path + "` takes " + allowed(these) + " in the design, " + allowed(those)
                    + " on the server");
        }
    }

    private void valueLists(String path, Set<String> these, Set<String> those) {
        List<String> gone = without(these, those);
        List<String> added = without(those, these);
        if (path.equals("action")) {
            Map<String, String> renames =
                    RenameDetector.renames(gone, name -> Json.object(), added, name -> Json.object());
            gone.forEach(action -> add("action " + action + " is missing from the server"
                    + (renames.containsKey(action) ? "; likely renamed to " + renames.get(action) : "")));
            without(added, renames.values()).forEach(action -> add("action " + action + " is not in the design"));
            return;
        }
        if (!gone.isEmpty()) {
            add("argument `" + path + "` does not take " + Prose.some(gone, LISTED) + " on the server");
        }
        if (!added.isEmpty()) {
            add("argument `" + path + "` also takes " + Prose.some(added, LISTED) + " on the server");
        }
    }

    private void fields(String prefix, NormalSchema wanted, NormalSchema given) {
        List<String> gone = without(wanted.properties.keySet(), given.properties.keySet());
        List<String> added = without(given.properties.keySet(), wanted.properties.keySet());
        // A design cuts deep nesting at an object with no properties.
        boolean cut = !prefix.isEmpty() && wanted.properties.isEmpty();
        if (!added.isEmpty() && (cut || wanted.unstated.contains(Unstated.FIELDS))) {
            skip(DESIGN, prefix.isEmpty() ? "arguments" : "nested fields");
            added = List.of();
        }
        if (given.unstated.contains(Unstated.FIELDS) && (prefix.isEmpty() || !gone.isEmpty())) {
            skip(SERVER, prefix.isEmpty() ? "arguments" : "nested fields");
            gone = List.of();
        }
        Map<String, String> renames =
                RenameDetector.renames(gone, name -> property(wanted, name), added, name -> property(given, name));
        for (String name : wanted.properties.keySet()) {
            String twin = renames.getOrDefault(name, name);
            if (!twin.equals(name)) {
                renamed.put(prefix + name, prefix + twin);
                add("argument `" + prefix + name + "` is missing from the server; likely renamed to `" + twin + "`");
            }
            if (given.properties.containsKey(twin)) {
                field(prefix + name, wanted, name, given, twin);
            } else if (gone.contains(name)) {
                add("argument `" + prefix + name + "` is missing from the server");
            }
        }
        for (String name : without(added, renames.values())) {
            add("argument `" + prefix + name + "` is not in the design"
                    + (given.required.contains(name) ? ", and the server requires it" : ""));
        }
    }

    private void field(String path, NormalSchema wanted, String name, NormalSchema given, String twin) {
        boolean needed = wanted.required.contains(name);
        boolean demanded = given.required.contains(twin);
        if (NormalSchema.of(property(wanted, name), designRoot).unstated.contains(Unstated.REQUIRED)) {
            skip(DESIGN, "required flags");
        } else if (NormalSchema.of(property(given, twin), serverRoot).unstated.contains(Unstated.REQUIRED)) {
            skip(SERVER, "required flags");
        } else if (needed != demanded) {
            add("argument `" + path + "` is " + need(needed) + " in the design, " + need(demanded) + " on the server");
        }
        compare(path, property(wanted, name), property(given, twin), !needed || !demanded);
    }

    private static JsonNode property(NormalSchema owner, String name) {
        return owner.properties.getOrDefault(name, Json.object());
    }

    private static String need(boolean required) {
        return required ? "required" : "optional";
    }

    private static String allowed(@Nullable Set<String> values) {
        return values == null ? "any value" : "only " + Prose.some(values, LISTED);
    }

    private static List<String> without(Collection<String> all, Collection<String> others) {
        return all.stream().filter(item -> !others.contains(item)).toList();
    }
}
