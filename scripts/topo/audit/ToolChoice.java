package topo.audit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import topo.audit.score.Rating;
import topo.base.text.Names;
import topo.code.Feature;
import topo.code.effects.DottedName;

/**
 * The tools to recommend: those that a reviewer asks for, then what the project offers, by priority. Each
 * choice costs those like it a little, so that neither one resource, one family of functions nor reads fill the list.
 *
 * @param tools the best first
 * @param reasons why a fit candidate is no tool, by its id, where the seats did not just run out
 */
record ToolChoice(List<Candidate> tools, Map<String, String> reasons) {
    private static final int SAME_SUBJECT = 3;
    private static final int SAME_WORD = 2;
    private static final int SAME_EFFECT = 1;

    static ToolChoice of(List<Candidate> candidates, int seats, Objections objections, Usefulness usefulness) {
        List<Candidate> tools = new ArrayList<>();
        Map<String, String> reasons = new HashMap<>();
        List<Candidate> waiting = new ArrayList<>();
        candidates.stream()
                .filter(one -> one.score() >= Rating.FIT)
                .forEach(one ->
                        objections.to(one).ifPresentOrElse(why -> reasons.put(one.id(), why), () -> waiting.add(one)));
        Map<String, Integer> costs = new HashMap<>();
        Comparator<Candidate> claim = Comparator.comparing(
                        (Candidate one) -> one.call().isAskedFor())
                .thenComparing(Candidate::offered)
                .thenComparingInt(one -> one.priority() - costs.getOrDefault(one.id(), 0));
        while (!waiting.isEmpty() && tools.size() < seats) {
            Candidate next = Collections.max(waiting, claim);
            waiting.removeIf(one -> one.id().equals(next.id()));
            tools.add(next);
            waiting.forEach(one -> costs.merge(one.id(), likeness(one, next, usefulness), Integer::sum));
        }
        return new ToolChoice(tools, reasons);
    }

    /** By the scan's subjects and words, so that regrouping or renaming tools does not change which are chosen. */
    private static int likeness(Candidate one, Candidate chosen, Usefulness usefulness) {
        boolean sameEffect = one.effect().reads() == chosen.effect().reads();
        boolean sameSubject = usefulness.subject(one.feature()).equals(usefulness.subject(chosen.feature()));
        List<String> words = words(chosen.feature());
        int sameWords =
                (int) words(one.feature()).stream().filter(words::contains).count();
        return sameEffect
                ? (one.feature().is(Feature.Kind.ROUTE) ? SAME_EFFECT : 0)
                        + (sameSubject ? SAME_SUBJECT : 0)
                        + SAME_WORD * sameWords
                : 0;
    }

    private static List<String> words(Feature feature) {
        return feature.is(Feature.Kind.FUNCTION)
                ? Names.words(DottedName.last(feature.name()).replaceAll("\\d", ""))
                : List.of();
    }
}
