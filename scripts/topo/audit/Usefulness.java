package topo.audit;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import topo.audit.score.BrowserRoutes;
import topo.audit.score.CallContract;
import topo.audit.score.ToolArgument;
import topo.base.text.Names;
import topo.code.Feature;
import topo.code.effects.DottedName;

/**
 * How likely a project's users are to want a call, in up to 44 points. A score says whether it could be a tool, and
 * most of an API scores alike. What the README dwells on, and what has many routes, is what the project is for.
 */
final class Usefulness {
    private static final int FOR_README = 12;
    private static final int FOR_SIZE = 12;
    private static final int FOR_MAIN_CALL = 14;
    private static final int FOR_LIST = 6;
    private static final int A_STEP_AWAY = 7;
    private static final int SIDELINE = -25;
    private static final int A_WORD = 2;
    private static final int DOC_A_POINT = 40;

    private static final Pattern OPERATORS =
            Pattern.compile("(?i).*\\b(?:admin|internal|private|debug|dev|test|setup|install|migrate|cron)\\b.*");
    private static final Pattern ADMIN_GUARD = Pattern.compile("(?i)admin|super_?user|staff");
    /** Every application has these, and its README speaks of them, but they are not what it is for. */
    private static final Set<String> UPKEEP =
            Set.of("user", "account", "role", "permission", "setting", "config", "auth", "session");

    private final Readme readme;
    private final BrowserRoutes browser;
    private final Set<String> collections = new HashSet<>();
    private final Set<String> listed = new HashSet<>();
    private final Map<String, Integer> sizes = new HashMap<>();
    private final int largest;
    private final double mostMentions;

    /** The features are those that the project offers, in any focus. */
    Usefulness(List<Feature> features, Readme readme, BrowserRoutes browser) {
        this.readme = readme;
        this.browser = browser;
        List<Feature> rivals = features.stream()
                .filter(one -> !browser.isPage(one) && !browser.isBesideApi(one))
                .toList();
        List<Feature> routes =
                rivals.stream().filter(one -> one.is(Feature.Kind.ROUTE)).toList();
        routes.forEach(route -> collections.addAll(RouteWords.of(route).collections()));
        routes.forEach(route -> sizes.merge(subject(route), 1, Integer::sum));
        routes.stream().filter(this::lists).map(this::subject).forEach(listed::add);
        largest = sizes.values().stream().mapToInt(size -> size).max().orElse(1);
        mostMentions = rivals.stream().mapToDouble(this::mentions).max().orElse(0);
    }

    int of(CallContract call) {
        Feature feature = call.feature();
        double shown = Math.min(1, Math.log1p(mentions(feature)) / Math.log1p(Math.max(1, mostMentions)));
        double points = feature.is(Feature.Kind.ROUTE) ? ofRoute(feature) : ofCall(call, shown > 0);
        boolean bytes = call.inputs().stream().anyMatch(ToolArgument::isBinary);
        return (int) Math.round(FOR_README * shown + points)
                + (isSideline(feature) ? SIDELINE : 0)
                - (bytes ? 2 * A_STEP_AWAY : 0);
    }

    /** Whether it is for operators, or outside the application's own API. */
    boolean isSideline(Feature feature) {
        return browser.isBesideApi(feature)
                || (!feature.is(Feature.Kind.FUNCTION)
                        && OPERATORS.matcher(feature.name()).matches())
                || feature.call().startsWith("manage.py ")
                || feature.handler().auth().stream().anyMatch(ADMIN_GUARD.asPredicate());
    }

    /**
     * A collection and its items come before their actions, and before what hangs below them. Its list comes first, as
     * that is how the ids are found, and a thing that no route lists is a detail of another.
     */
    private double ofRoute(Feature route) {
        List<String> nouns = RouteWords.of(route).singulars();
        String subject = subject(route);
        long steps = nouns.size()
                - 1
                - nouns.lastIndexOf(subject)
                + Math.max(0, nouns.stream().filter(collections::contains).count() - 1)
                + (listed.contains(subject) && !UPKEEP.contains(subject) ? 0 : 1);
        return FOR_SIZE * Math.sqrt(Math.min(1, sizes.getOrDefault(subject, 1) / (double) largest))
                + Math.max(0, FOR_MAIN_CALL - A_STEP_AWAY * steps)
                + (lists(route) || nouns.contains("search") ? FOR_LIST : 0);
    }

    /** Authors explain at length what they mean to be used, and name it briefly. One without inputs does little. */
    private static double ofCall(CallContract call, boolean inReadme) {
        Feature feature = call.feature();
        boolean lesser = feature.is(Feature.Kind.FUNCTION)
                && ((feature.isMethod() && !inReadme) || call.inputs().isEmpty());
        return (inReadme ? FOR_SIZE : 0)
                + (lesser ? 0 : FOR_MAIN_CALL)
                + Math.min(FOR_LIST, feature.doc().length() / DOC_A_POINT)
                - A_WORD * (Names.words(DottedName.last(feature.name())).size() - 1);
    }

    private boolean lists(Feature route) {
        RouteWords path = RouteWords.of(route);
        List<String> nouns = path.singulars();
        return route.httpMethod().equals("GET")
                && path.variable().isEmpty()
                && !nouns.isEmpty()
                && nouns.get(nouns.size() - 1).equals(subject(route))
                && (collections.contains(subject(route)) || !nouns.equals(path.nouns()));
    }

    /** What a route acts on: the last collection in its path, else its first noun. For the others, their module. */
    String subject(Feature feature) {
        if (!feature.is(Feature.Kind.ROUTE)) {
            return feature.module();
        }
        List<String> nouns = RouteWords.of(feature).singulars();
        return nouns.stream()
                .filter(collections::contains)
                .reduce((earlier, later) -> later)
                .orElse(nouns.isEmpty() ? "" : nouns.get(0));
    }

    private double mentions(Feature feature) {
        return (double)
                switch (feature.kind()) {
                    case FUNCTION -> readme.mentions(feature);
                    case COMMAND -> readme.mentions(feature.name());
                    case ROUTE -> UPKEEP.contains(subject(feature)) ? 0 : readme.mentions(subject(feature));
                };
    }
}
