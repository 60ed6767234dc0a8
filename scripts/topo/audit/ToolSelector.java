package topo.audit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import topo.audit.score.Rating;
import topo.code.Feature;
import topo.code.effects.DottedName;

/**
 * Chooses the tools to recommend. What a reviewer asks for comes first, then what the project offers to the outside,
 * by score, and within a score what its README shows. Among equals, modules take turns, the larger ones more often,
 * so that no one module fills the list.
 */
final class ToolSelector {
    private static final int ASKED_FOR = 100;
    private static final int OFFERED = 10;
    /** A probe scores well and does nothing for a user, so it gets only a seat that is left over. */
    private static final Pattern PROBE =
            Pattern.compile("(?i).*/(?:health[\\w-]*|ping|livez?|readyz?|version|metrics)/?");

    private static final Comparator<Candidate> WITHIN_MODULE = Comparator.comparingInt(ToolSelector::depth)
            .thenComparing(one -> !one.feature().method().matches("GET|POST"))
            .thenComparing(
                    Comparator.comparingInt((Candidate one) -> one.rating().total())
                            .reversed())
            .thenComparing(Comparator.comparingInt(
                            (Candidate one) -> one.feature().doc().length())
                    .reversed());

    private ToolSelector() {}

    static List<Candidate> fill(List<Candidate> candidates, int seats, Set<String> readmeWords) {
        List<Candidate> fit = candidates.stream()
                .filter(one -> one.score() >= Rating.FIT
                        && one.correction().path("recommend").asBoolean(true))
                .toList();
        boolean anyOffered = fit.stream().anyMatch(Candidate::offered);
        Map<Integer, List<Candidate>> tiers = fit.stream()
                .filter(one -> one.offered() || !anyOffered || one.score() > Rating.FIT || rank(one) > ASKED_FOR)
                .collect(Collectors.groupingBy(
                        one -> -2 * rank(one)
                                - (readmeWords.contains(
                                                DottedName.last(one.feature().name()))
                                        ? 1
                                        : 0),
                        TreeMap::new,
                        Collectors.toList()));
        Map<String, Long> sizes =
                candidates.stream().collect(Collectors.groupingBy(ToolSelector::module, Collectors.counting()));
        Map<String, Integer> won = new HashMap<>();
        Comparator<String> claim = Comparator.comparingDouble(
                module -> sizes.getOrDefault(module, 1L) / (0.5 + won.getOrDefault(module, 0)));
        List<Candidate> chosen = new ArrayList<>();
        for (List<Candidate> tier : tiers.values()) {
            Map<String, Deque<Candidate>> waiting = tier.stream()
                    .sorted(WITHIN_MODULE)
                    .collect(Collectors.groupingBy(
                            ToolSelector::module, LinkedHashMap::new, Collectors.toCollection(ArrayDeque::new)));
            while (!waiting.isEmpty() && chosen.size() < seats) {
                Map.Entry<String, Deque<Candidate>> next =
                        Collections.max(waiting.entrySet(), Map.Entry.comparingByKey(claim));
                chosen.add(next.getValue().remove());
                won.merge(next.getKey(), 1, Integer::sum);
                if (next.getValue().isEmpty()) {
                    waiting.remove(next.getKey());
                }
            }
        }
        return chosen;
    }

    private static int rank(Candidate one) {
        int merit = one.feature().is(Feature.Kind.ROUTE)
                        && PROBE.matcher(one.feature().name()).matches()
                ? Rating.FIT - 1
                : one.score();
        return (one.correction().path("recommend").asBoolean() ? ASKED_FOR : 0) + (one.offered() ? OFFERED : 0) + merit;
    }

    /** The scan's module and not the category, so that regrouping tools does not change which are chosen. */
    private static String module(Candidate one) {
        return one.feature().module();
    }

    /** A collection and its items come before what hangs below them. */
    private static int depth(Candidate one) {
        return one.feature().is(Feature.Kind.ROUTE)
                ? one.feature().name().replaceAll("/\\{[^/]*}|/$", "").split("/", -1).length
                : 0;
    }
}
