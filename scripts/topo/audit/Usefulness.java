package topo.audit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import topo.audit.score.BrowserRoutes;
import topo.audit.score.CallContract;
import topo.audit.score.ToolArgument;
import topo.base.text.Names;
import topo.code.Feature;
import topo.code.effects.DottedName;
import topo.code.syntax.Project;

/**
 * How likely a project's users are to want a call, in up to 44 points. A score says whether it could be a tool, and
 * most of an API scores alike. What the README dwells on, and what has many routes, is what the project is for.
 */
final class Usefulness {
    private static final int FOR_README = 18;
    private static final int FOR_SIZE = 12;
    private static final int FOR_MAIN_CALL = 14;
    private static final int A_STEP_AWAY = 5;
    private static final int SIDELINE = -25;
    private static final int DOC_A_POINT = 40;

    private static final Pattern OPERATORS =
            Pattern.compile("(?i).*\\b(?:admin|internal|private|debug|dev|test|setup|install|migrate|cron)\\b.*");
    /** A name as code has it: called, after a dot or a prompt, in backticks, imported, or at the head of a section. */
    private static final Pattern AS_CODE = Pattern.compile("(\\w+)\\(|(?:[.`{]|import |#+ ) ?(\\w+)");

    private final BrowserRoutes browser;
    private final Set<String> collections;
    private final Map<String, Long> words;
    private final Map<String, Long> names;
    private final Map<String, Long> sizes = new HashMap<>();
    private final long largest;
    private final long mostMentions;

    /** The features are those that the project offers, in any focus. */
    Usefulness(List<Feature> features, Project project, BrowserRoutes browser) {
        this.browser = browser;
        String readme = Stream.of("README.md", "README.rst", "README.markdown", "README", "readme.md", "Readme.md")
                .flatMap(name -> project.nearest("", name).stream())
                .map(file -> file.text().replaceAll("https?://\\S+", ""))
                .findFirst()
                .orElse("");
        words = counts(Names.words(readme).stream().map(Names::singular));
        names = counts(AS_CODE.matcher(readme).results().map(name -> name.group(name.group(1) == null ? 2 : 1)));
        collections = features.stream()
                .filter(feature -> feature.is(Feature.Kind.ROUTE))
                .flatMap(route -> RouteWords.of(route).collections().stream())
                .collect(Collectors.toSet());
        List<Feature> rivals =
                features.stream().filter(one -> !browser.isPage(one)).toList();
        rivals.forEach(feature -> sizes.merge(subject(feature), 1L, Long::sum));
        largest = sizes.values().stream().mapToLong(size -> size).max().orElse(1);
        mostMentions = rivals.stream().mapToLong(this::mentions).max().orElse(0);
    }

    int of(CallContract call) {
        Feature feature = call.feature();
        double shown =
                Math.min(1, Math.log1p((double) mentions(feature)) / Math.log1p(Math.max(1.0, (double) mostMentions)));
        double points = feature.is(Feature.Kind.ROUTE) ? ofRoute(call) : ofCall(call, shown > 0);
        boolean sideline = browser.isBesideApi(feature)
                || (!feature.is(Feature.Kind.FUNCTION)
                        && OPERATORS.matcher(feature.name()).matches());
        boolean bytes = call.inputs().stream().anyMatch(ToolArgument::isBinary)
                || Names.words(feature.name()).contains("download");
        return (int) Math.round(FOR_README * shown + points)
                + (sideline ? SIDELINE : 0)
                - (bytes ? 2 * A_STEP_AWAY : 0);
    }

    /** A collection and its items come before their actions, and before what hangs below them. */
    private double ofRoute(CallContract call) {
        List<String> nouns = RouteWords.of(call.feature()).singulars();
        String subject = subject(call.feature());
        long steps = nouns.size()
                - 1
                - nouns.lastIndexOf(subject)
                + Math.max(0, nouns.stream().filter(collections::contains).count() - 1);
        return FOR_SIZE * Math.sqrt(Math.min(1, sizes.getOrDefault(subject, 1L) / (double) largest))
                + Math.max(0, FOR_MAIN_CALL - A_STEP_AWAY * steps);
    }

    /** Authors explain at length what they mean to be used. A function without inputs seldom does a task. */
    private static double ofCall(CallContract call, boolean inReadme) {
        Feature feature = call.feature();
        boolean lesser = feature.is(Feature.Kind.FUNCTION)
                && (feature.isMethod() || call.inputs().isEmpty());
        return (inReadme ? FOR_SIZE : 0)
                + (lesser ? 0 : FOR_MAIN_CALL - A_STEP_AWAY)
                + Math.min(A_STEP_AWAY, feature.doc().length() / DOC_A_POINT);
    }

    /** What a route acts on: the last collection in its path, else its first noun. Else the feature's module. */
    private String subject(Feature feature) {
        if (!feature.is(Feature.Kind.ROUTE)) {
            return feature.module();
        }
        List<String> nouns = RouteWords.of(feature).singulars();
        return nouns.stream()
                .filter(collections::contains)
                .reduce((earlier, later) -> later)
                .orElse(nouns.isEmpty() ? "" : nouns.get(0));
    }

    private long mentions(Feature feature) {
        if (feature.is(Feature.Kind.FUNCTION)) {
            return names.getOrDefault(DottedName.last(feature.name()), 0L);
        }
        return Names.words(feature.is(Feature.Kind.ROUTE) ? subject(feature) : feature.name()).stream()
                .mapToLong(word -> words.getOrDefault(Names.singular(word), 0L))
                .min()
                .orElse(0);
    }

    private static Map<String, Long> counts(Stream<String> texts) {
        return texts.collect(Collectors.groupingBy(text -> text, Collectors.counting()));
    }
}
