package topo.audit;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import topo.api.Effect;
import topo.api.Unread;
import topo.audit.score.BrowserRoutes;
import topo.audit.score.Rating;
import topo.code.Feature;

/** Why a fit candidate should be no tool. A seat stays empty sooner than go to a call that serves no task. */
final class Objections {
    /** With this many good tools, a list needs no padding. */
    private static final int ENOUGH = 3;

    private static final Pattern PROBE = Pattern.compile(
            "(?i).*/_*(?:health[\\w-]*|ping|live(?:z|ness)?|read(?:yz?|iness)|version|metrics|heartbeat)/?");

    private final List<Candidate> fit;
    private final BrowserRoutes browser;
    private final Usefulness usefulness;
    private final boolean anyOffered;
    private final boolean enough;
    private final boolean routesUnread;

    Objections(List<Candidate> all, List<Unread> unread, BrowserRoutes browser, Usefulness usefulness) {
        this.browser = browser;
        this.usefulness = usefulness;
        fit = all.stream().filter(one -> one.score() >= Rating.FIT).toList();
        anyOffered = fit.stream().anyMatch(Candidate::offered);
        enough = fit.stream()
                        .filter(one -> one.offered() && !usefulness.isSideline(one.feature()))
                        .count()
                >= ENOUGH;
        // A library may have a small server on the side, in a file or two.
        long files =
                unread.stream().flatMap(one -> one.files().stream()).distinct().count();
        routesUnread = files >= (anyOffered ? ENOUGH : 1)
                && all.stream().noneMatch(one -> one.feature().is(Feature.Kind.ROUTE));
    }

    /** A reviewer's word settles it either way. */
    Optional<String> to(Candidate one) {
        if (one.correction().has("recommend")) {
            return when(!one.call().isAskedFor(), "left out in review");
        }
        return when(routesUnread, "likely the insides of an application whose routes were not read")
                .or(() -> when(!one.offered() && anyOffered && one.score() == Rating.FIT, Audit.HELPER))
                .or(() -> one.feature().is(Feature.Kind.ROUTE) ? toRoute(one) : Optional.empty())
                .or(() -> when(
                        one.feature().is(Feature.Kind.FUNCTION) && one.effect() == Effect.CONFIGURE,
                        "it sets the library up, which the server does once"))
                .or(() ->
                        when(enough && usefulness.isSideline(one.feature()), "for operators, or outside the main API"));
    }

    private Optional<String> toRoute(Candidate one) {
        Feature route = one.feature();
        return when(PROBE.matcher(route.name()).matches() && one.effect().reads(), "a probe for operators")
                .or(() -> when(browser.mayBePage(route), "outside the API, and it may answer with a page"))
                .or(() -> fit.stream()
                        .filter(other ->
                                route.method().equals("PUT") && other.id().equals("PATCH " + route.name()))
                        .filter(patch -> patch.correction().path("recommend").asBoolean(true))
                        .filter(patch -> patch.call().inputs().size()
                                >= one.call().inputs().size())
                        .findFirst()
                        .map(patch -> patch.name() + " does the same, and keeps the fields that are left out"));
    }

    private static Optional<String> when(boolean holds, String objection) {
        return holds ? Optional.of(objection) : Optional.empty();
    }
}
