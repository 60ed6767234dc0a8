package topo.audit;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import topo.api.Unread;
import topo.audit.score.BrowserRoutes;
import topo.audit.score.Rating;
import topo.code.Feature;

/** Why a fit candidate should be no tool. A seat stays empty sooner than go to a call that serves no task. */
final class Objections {
    /** With this many good tools, a list needs no padding. */
    private static final int ENOUGH = 3;
    /** A library that explains this many functions has left the others unexplained on purpose. */
    private static final int WELL_DOCUMENTED = 10;

    private static final Pattern PROBE = Pattern.compile(
            "(?i).*/_*(?:health[\\w-]*|ping|live(?:z|ness)?|read(?:yz?|iness)|version|metrics|heartbeat)/?");
    private static final Pattern OF_EVERY_OBJECT =
            Pattern.compile(".*\\.(?:to_?[sS]tring|String|equals|hashCode|clone|fmt|[cC]lose)");

    private final List<Candidate> fit;
    private final BrowserRoutes browser;
    private final Readme readme;
    private final Usefulness usefulness;
    private final boolean anyOffered;
    private final boolean enough;
    private final boolean mostlyFunctions;
    private final boolean mostlyMethods;
    private final boolean documented;
    private final boolean routesUnread;

    Objections(List<Candidate> all, List<Unread> unread, BrowserRoutes browser, Readme readme, Usefulness usefulness) {
        this.browser = browser;
        this.readme = readme;
        this.usefulness = usefulness;
        fit = all.stream().filter(one -> one.score() >= Rating.FIT).toList();
        anyOffered = fit.stream().anyMatch(Candidate::offered);
        enough = fit.stream()
                        .filter(one -> one.offered() && !usefulness.isSideline(one.feature()))
                        .count()
                >= ENOUGH;
        mostlyFunctions =
                2 * all.stream().filter(one -> one.feature().isMethod()).count() < all.size();
        mostlyMethods = !mostlyFunctions
                && fit.stream()
                                .filter(one -> readme.mentions(one.feature()) > 0)
                                .count()
                        >= WELL_DOCUMENTED;
        documented =
                fit.stream().filter(one -> !one.call().description().isEmpty()).count() >= WELL_DOCUMENTED;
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
                .or(() -> one.feature().is(Feature.Kind.FUNCTION) ? toFunction(one) : Optional.empty())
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

    private Optional<String> toFunction(Candidate one) {
        Feature function = one.feature();
        boolean shown = readme.mentions(function) > 0;
        return when(one.call().isSetting(), "it sets the library up, which the server does once")
                .or(() -> when(
                        function.isMethod()
                                && OF_EVERY_OBJECT.matcher(function.name()).matches(),
                        "a method that every object has"))
                .or(() -> when(
                        !shown && (function.isMethod() ? mostlyFunctions : mostlyMethods),
                        "not in the README, and not the way that the library is used"))
                .or(() -> when(
                        documented && !shown && one.call().description().isEmpty(),
                        "neither its docs nor the README tell of it, in a library that documents the rest"));
    }

    private static Optional<String> when(boolean holds, String objection) {
        return holds ? Optional.of(objection) : Optional.empty();
    }
}
