package topo.audit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import topo.api.Effect;
import topo.audit.score.BrowserRoutes;
import topo.audit.score.Rating;
import topo.code.Feature;
import topo.code.syntax.Node;

/**
 * Chooses the tools to recommend: those that a reviewer asks for, then what the project offers, by priority. Each
 * choice costs the rest of its module a little, so that no module fills the list. A seat stays empty sooner than go to
 * a call that serves no task.
 */
final class ToolSelector {
    private static final int COST_OF_A_SEAT = 3;
    private static final Pattern PROBE = Pattern.compile(
            "(?i).*/_*(?:health[\\w-]*|ping|live(?:z|ness)?|read(?:yz?|iness)|version|metrics|heartbeat)/?");

    private final List<Candidate> tools = new ArrayList<>();
    private final Map<String, String> reasons = new HashMap<>();

    ToolSelector(List<Candidate> candidates, int seats, BrowserRoutes browser) {
        List<Candidate> waiting = new ArrayList<>(
                candidates.stream().filter(one -> one.score() >= Rating.FIT).toList());
        boolean anyOffered = waiting.stream().anyMatch(Candidate::offered);
        List<Candidate> fit = List.copyOf(waiting);
        fit.forEach(one -> objection(one, fit, anyOffered, browser).ifPresent(why -> reasons.put(one.id(), why)));
        waiting.removeIf(one -> reasons.containsKey(one.id()));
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
    }

    /** The best first. */
    List<Candidate> tools() {
        return tools;
    }

    /** Why a fit candidate is no tool, by its id, where the reason is not that the seats ran out. */
    Map<String, String> reasons() {
        return reasons;
    }

    private static Optional<String> objection(
            Candidate one, List<Candidate> fit, boolean anyOffered, BrowserRoutes browser) {
        Feature feature = one.feature();
        if (one.correction().has("recommend")) {
            return one.call().isAskedFor() ? Optional.empty() : Optional.of("left out in review");
        }
        if (!one.offered() && anyOffered && one.score() == Rating.FIT) {
            return Optional.of(Audit.HELPER);
        }
        if (feature.is(Feature.Kind.ROUTE) && PROBE.matcher(feature.name()).matches()) {
            return Optional.of("a probe for operators");
        }
        if (browser.mayBePage(feature)) {
            return Optional.of("outside the API, and it may answer with a page");
        }
        if (feature.is(Feature.Kind.FUNCTION) && one.effect() == Effect.CONFIGURE && !feature.changesState()) {
            return Optional.of("it sets the library up, which the server does once");
        }
        // A PUT loses the fields that a caller leaves out.
        return fit.stream()
                .filter(other -> feature.method().equals("PUT") && other.id().equals("PATCH " + feature.name()))
                .filter(patch -> patch.correction().path("recommend").asBoolean(true))
                .filter(patch ->
                        patch.call().inputs().size() >= one.call().inputs().size())
                .findFirst()
                .map(patch -> patch.name() + " does the same, and keeps the fields that are left out");
    }

    /** One handler under two paths, as for two versions of an API. A shared handler of two resources is none. */
    private static boolean isAlias(Candidate one, Candidate other) {
        Node code = one.feature().handler().code();
        return one.feature().is(Feature.Kind.ROUTE)
                && code.exists()
                && code.equals(other.feature().handler().code())
                && one.effect() == other.effect()
                && RouteWords.of(one.feature())
                        .nouns()
                        .equals(RouteWords.of(other.feature()).nouns())
                && one.call().inputs().equals(other.call().inputs());
    }
}
