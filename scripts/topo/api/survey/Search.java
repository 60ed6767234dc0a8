package topo.api.survey;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import topo.base.text.Names;
import topo.base.text.Prose;

/** Ranks operations by how well they match some words, with BM25 over names, paths and descriptions. */
public final class Search {
    private static final double SATURATION = 1.2;
    private static final double LENGTH_WEIGHT = 0.6;
    private static final double NAME_WEIGHT = 3;
    private static final double PROSE_WEIGHT = 0.4;
    private static final int PROSE_LENGTH = 300;
    private static final Set<String> STOP_WORDS = Set.copyOf(Names.words("a an the of for to in on and or by with "
            + "from at as is are be it its this that their them they all any my our your i we s into when so"));

    private final List<Profile> profiles;
    private final List<Map<String, Double>> documents = new ArrayList<>();
    private final Map<String, Integer> holders = new HashMap<>();
    private final double meanLength;

    /** An operation and how well it matches. */
    public record Hit(Profile profile, double score) {}

    public Search(List<Profile> profiles) {
        this.profiles = profiles;
        for (Profile profile : profiles) {
            Map<String, Double> weights = new HashMap<>();
            add(weights, profile.phrase(), NAME_WEIGHT);
            add(weights, profile.resource().noun(), NAME_WEIGHT / 2);
            add(weights, profile.domain() + " " + profile.operation().id() + " " + profile.ref(), 1);
            add(weights, Prose.cut(profile.operation().description(), PROSE_LENGTH), PROSE_WEIGHT);
            weights.keySet().forEach(term -> holders.merge(term, 1, Integer::sum));
            documents.add(weights);
        }
        meanLength = documents.stream().mapToDouble(Search::length).average().orElse(1);
    }

    /** Those that match at all, the best first. */
    public List<Hit> rank(String query) {
        List<String> terms = terms(query).stream().distinct().toList();
        List<Hit> hits = new ArrayList<>();
        for (int i = 0; i < profiles.size(); i++) {
            Map<String, Double> document = documents.get(i);
            double damping = SATURATION * (1 - LENGTH_WEIGHT + LENGTH_WEIGHT * length(document) / meanLength);
            double score = 0;
            for (String term : terms) {
                double weight = document.getOrDefault(term, 0.0);
                int held = holders.getOrDefault(term, 0);
                score += Math.log(1 + (profiles.size() - held + 0.5) / (held + 0.5)) * weight / (weight + damping);
            }
            if (score > 0) {
                hits.add(new Hit(profiles.get(i), score));
            }
        }
        hits.sort(Comparator.comparingDouble(Hit::score).reversed());
        return hits;
    }

    /** The words that carry meaning, as they are spelled. */
    public static List<String> keywords(String text) {
        return Names.words(text).stream()
                .filter(word -> !STOP_WORDS.contains(word))
                .toList();
    }

    /** The keywords without their endings, so that {@code merged} matches {@code merges}. */
    public static List<String> terms(String text) {
        return keywords(text).stream().map(Search::stem).toList();
    }

    private static String stem(String word) {
        String stem = Names.singular(word);
        for (String ending : List.of("ing", "ed", "e")) {
            if (stem.endsWith(ending) && stem.length() > ending.length() + 2) {
                return stem.substring(0, stem.length() - ending.length());
            }
        }
        return stem;
    }

    private static void add(Map<String, Double> weights, String text, double weight) {
        terms(text).forEach(term -> weights.merge(term, weight, Double::sum));
    }

    private static double length(Map<String, Double> document) {
        return document.values().stream().mapToDouble(Double::doubleValue).sum();
    }
}
