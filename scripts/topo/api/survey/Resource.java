package topo.api.survey;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import topo.api.Operation;
import topo.base.text.Names;

/**
 * What an operation acts on, read from its path.
 *
 * @param nouns the path's fixed segments as plain words, without versions and verbs: {@code [repos, pulls, reviews]}
 * @param verb the verb that ends the path, as in {@code /orders/{id}/cancel}; else empty
 * @param single whether the path ends in a variable, and so names one item
 */
public record Resource(List<String> nouns, String verb, boolean single) {
    private static final Set<String> NOISE =
            Set.of("api", "apis", "rest", "json", "xml", "ref", "value", "index", "async");
    private static final Set<String> JOINTS = Set.of("by", "for", "from", "to", "with", "in", "of", "all", "or");
    private static final Pattern VERSION = Pattern.compile("[vV]?\\d[\\d._-]*+((alpha|beta|p)\\d*+)*+");
    private static final Pattern VARIABLE = Pattern.compile("\\{[^{}]*+}|\\([^()]*+\\)|\\.(json|xml)$");

    static Resource of(Operation operation) {
        List<String> segments = segments(operation);
        List<String> nouns = new ArrayList<>();
        String verb = "";
        for (int i = 0; i < segments.size(); i++) {
            List<String> words = Names.words(segments.get(i));
            int start = words.size() > 1 && words.get(0).equals("batch") ? 1 : 0;
            // A verb that a variable follows is a noun: /run/{id}.
            boolean last = i == segments.size() - 1 && !operation.path().endsWith("}");
            if (last
                    && !words.isEmpty()
                    && (isVerbHere(words, start, segments.get(i)) || (i > 0 && isOwnVerb(words, operation)))) {
                verb = words.get(start);
                words = subject(words.subList(start + 1, words.size()));
            }
            String noun = String.join(" ", words);
            if (!noun.isEmpty() && !NOISE.contains(noun)) {
                nouns.add(noun);
            }
        }
        if (nouns.isEmpty()) {
            List<String> named = subject(Names.words(operation.id()).stream()
                    .filter(word -> !Verbs.isVerb(word))
                    .toList());
            nouns.add(named.isEmpty() ? "root" : String.join(" ", named));
        }
        return new Resource(
                nouns, verb, operation.path().replaceFirst("(/|\\.json)$", "").endsWith("}"));
    }

    /** The last noun, as the path spells it. */
    public String noun() {
        return nouns.get(nouns.size() - 1);
    }

    public String entity() {
        return singular(noun());
    }

    /** How many nouns, from the start, both have. */
    public int shared(Resource other) {
        int shared = 0;
        while (shared < Math.min(nouns.size(), other.nouns.size())
                && singular(nouns.get(shared)).equals(singular(other.nouns.get(shared)))) {
            shared++;
        }
        return shared;
    }

    /** The distinct nouns, singular and plural as one, the most frequent first. */
    public static List<String> commonest(List<String> nouns) {
        Map<String, List<String>> spellings = new LinkedHashMap<>();
        nouns.forEach(noun -> spellings
                .computeIfAbsent(singular(noun), key -> new ArrayList<>())
                .add(noun));
        return spellings.values().stream()
                .sorted((a, b) -> b.size() - a.size())
                .map(alike -> alike.get(0))
                .toList();
    }

    public static String singular(String noun) {
        int last = noun.lastIndexOf(' ') + 1;
        return noun.substring(0, last) + Names.singular(noun.substring(last));
    }

    /** {@code check-runs} and {@code merge_requests} are things, where {@code checkStatus} is an order. */
    private static boolean isVerbHere(List<String> words, int start, String segment) {
        boolean compound = segment.indexOf('-') >= 0 || segment.indexOf('_') >= 0;
        return Verbs.isVerb(words.get(start)) && !(compound && segment.endsWith("s"));
    }

    /** Any one word that is posted to, and that the id or the summary also opens with: {@code /reindex}. */
    private static boolean isOwnVerb(List<String> words, Operation operation) {
        if (words.size() > 1
                || words.get(0).endsWith("s")
                || !operation.method().matches("POST|PUT")) {
            return false;
        }
        List<String> named = Names.words(operation
                .id()
                .substring(
                        Math.max(operation.id().lastIndexOf('/'), operation.id().lastIndexOf('.')) + 1));
        List<String> told = Names.words(operation.summary());
        return (named.indexOf(words.get(0)) == 0 && named.stream().noneMatch(Verbs::isVerb))
                || (told.indexOf(words.get(0)) == 0 && told.stream().noneMatch(Verbs::isVerb));
    }

    private static List<String> subject(List<String> words) {
        return words.stream()
                .dropWhile(JOINTS::contains)
                .takeWhile(word -> !JOINTS.contains(word))
                .toList();
    }

    private static List<String> segments(Operation operation) {
        String path = operation.path();
        int tail = path.indexOf('#') < 0 ? path.indexOf('?') : path.indexOf('#');
        // RPC-style specs tell their operations apart behind the path: /#Action=CreateQueue.
        String called = tail < 0 || path.indexOf('=', tail) < 0 ? "" : path.substring(path.lastIndexOf('=') + 1);
        String route = tail < 0 ? path : path.substring(0, tail);
        List<String> segments = new ArrayList<>();
        for (String part :
                (route.length() < 2 ? called.substring(called.lastIndexOf('.') + 1) : route).split("/", -1)) {
            if (!VERSION.matcher(part).matches()) {
                String fixed = VARIABLE.matcher(part).replaceAll("").replace("microsoft.graph.", "");
                boolean dotted = !operation.isHttp() || (fixed.indexOf('.') == fixed.lastIndexOf('.'));
                for (String segment : fixed.split(dotted ? "[:. ]" : ":", -1)) {
                    if (!segment.isBlank()) {
                        segments.add(segment);
                    }
                }
            }
        }
        return segments;
    }
}
