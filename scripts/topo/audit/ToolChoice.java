package topo.audit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import topo.audit.score.Rating;
import topo.code.Feature;
import topo.code.syntax.Node;

/**
 * The tools to recommend: those that a reviewer asks for, then what the project offers, by priority. Each
 * choice costs the rest of its module a little, so that no module fills the list.
 *
 * @param tools the best first
 * @param reasons why a fit candidate is no tool, by its id, where the seats did not just run out
 */
record ToolChoice(List<Candidate> tools, Map<String, String> reasons) {
    private static final int COST_OF_A_SEAT = 3;

    static ToolChoice of(List<Candidate> candidates, int seats, Objections objections) {
        List<Candidate> tools = new ArrayList<>();
        Map<String, String> reasons = new HashMap<>();
        List<Candidate> waiting = new ArrayList<>();
        candidates.stream()
                .filter(one -> one.score() >= Rating.FIT)
                .forEach(one ->
                        objections.to(one).ifPresentOrElse(why -> reasons.put(one.id(), why), () -> waiting.add(one)));
        // The scan's module and not the category, so that regrouping tools does not change which are chosen.
        Map<String, Integer> won = new HashMap<>();
        Comparator<Candidate> claim = Comparator.comparing(
                        (Candidate one) -> one.call().isAskedFor())
                .thenComparing(Candidate::offered)
                .thenComparingInt(one -> one.priority()
                        - COST_OF_A_SEAT * won.getOrDefault(one.feature().module(), 0));
        while (!waiting.isEmpty() && tools.size() < seats) {
            Candidate next = Collections.max(waiting, claim);
            waiting.removeIf(one -> one.id().equals(next.id()));
            Optional<Candidate> twin =
                    tools.stream().filter(tool -> isAlias(next, tool)).findFirst();
            if (twin.isPresent() && !next.call().isAskedFor()) {
                reasons.put(next.id(), "the same code as " + twin.get().name());
            } else {
                tools.add(next);
                won.merge(next.feature().module(), 1, Integer::sum);
            }
        }
        return new ToolChoice(tools, reasons);
    }

    /** One handler under two paths, as for two versions of an API. One for two resources is none. */
    private static boolean isAlias(Candidate one, Candidate other) {
        Node code = one.feature().handler().code();
        return one.feature().is(Feature.Kind.ROUTE)
                && code.exists()
                && code.equals(other.feature().handler().code())
                && one.feature().method().equals(other.feature().method())
                && RouteWords.of(one.feature())
                        .nouns()
                        .equals(RouteWords.of(other.feature()).nouns())
                && one.call().inputs().equals(other.call().inputs());
    }
}
