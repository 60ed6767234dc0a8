package topo.audit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import topo.audit.score.BrowserRoutes;
import topo.audit.score.CallContract;
import topo.audit.score.Rating;
import topo.base.BadInput;
import topo.base.text.Names;
import topo.base.text.Prose;
import topo.code.Feature;
import topo.code.Focus;
import topo.code.Scan;

/**
 * A codebase's candidates, and the tools chosen from them.
 *
 * @param tools grouped by category, the category with the best tool first
 * @param reasons why a fit candidate is no tool, by its id, where the seats did not just run out
 * @param names by id, as the audit gave them now or in an earlier run; a correction may lay another over one
 * @param notAssessed how many exported functions were passed over as the project's own helpers
 */
public record Audit(
        AmendedScan source,
        BrowserRoutes browser,
        Focus focus,
        int maxTools,
        List<Candidate> candidates,
        List<Candidate> tools,
        Map<String, String> reasons,
        Map<String, String> names,
        CallOrder dependencies,
        int notAssessed,
        List<String> warnings) {
    static final String HELPER = "a helper of the project's own";

    /** A project that offers this many has no need of its helpers as candidates. */
    private static final int PLENTY = 20;
    /** With fewer than this, undocumented helpers are looked at too, and then those that could be exported. */
    private static final int FEW = 5;

    private static final int LISTED = 5;

    /** The earlier names are those of the last spec, which candidates keep. */
    public static Audit of(
            AmendedScan source, Focus focus, int maxTools, Corrections corrections, Map<String, String> earlier) {
        List<Feature> offered =
                source.features().stream().filter(source::offers).toList();
        List<Feature> inFocus = focus.select(source.features(), offered);
        List<Feature> pool = pool(source, inFocus, corrections);
        BrowserRoutes browser = new BrowserRoutes(source.features());
        // Names are given over the whole scan, so that neither a focus nor a correction renames another tool.
        Map<String, String> given = ToolNames.of(source, browser, earlier);
        Map<String, String> names = ToolNames.of(source, browser, corrections.names(given));
        Readme readme = new Readme(source.scan().project(), offered);
        Usefulness usefulness = new Usefulness(offered, readme, browser);
        Categories categories = new Categories(pool, usefulness);
        List<Candidate> candidates = pool.stream()
                .map(feature ->
                        CallContract.of(readme.explain(feature), source.effect(feature), corrections.of(feature.id())))
                .map(call -> new Candidate(
                        call,
                        names.getOrDefault(call.feature().id(), ""),
                        call.correction().path("category").asText(categories.of(call.feature())),
                        source.offers(call.feature()),
                        Rating.of(call, browser),
                        usefulness.of(call)))
                .toList();
        ToolChoice choice = ToolChoice.of(
                candidates, maxTools, new Objections(candidates, source.unread(), browser, usefulness), usefulness);
        List<Candidate> tools = grouped(choice.tools());
        long passedOver = inFocus.stream().filter(Feature::exported).count()
                - pool.stream().filter(Feature::exported).count();
        List<String> warnings = new ArrayList<>(source.misfits());
        warnings.addAll(corrections.doubts());
        List<String> refused = candidates.stream()
                .filter(one -> one.call().isAskedFor() && !tools.contains(one))
                .map(Candidate::name)
                .toList();
        if (!refused.isEmpty()) {
            warnings.add("Not recommended though asked for: " + Prose.some(refused, LISTED)
                    + ". A tool needs a score of " + Rating.FIT + " and a place within --max-tools.");
        }
        Map<String, String> kept = new TreeMap<>(earlier);
        pool.forEach(feature -> kept.put(feature.id(), given.getOrDefault(feature.id(), "")));
        return new Audit(
                source,
                browser,
                focus,
                maxTools,
                candidates,
                tools,
                choice.reasons(),
                kept,
                new CallOrder(tools, names),
                (int) passedOver,
                warnings);
    }

    private static List<Feature> pool(AmendedScan source, List<Feature> inFocus, Corrections corrections) {
        long offers = inFocus.stream().filter(source::offers).count();
        boolean few = inFocus.stream().filter(Feature::exported).count() < FEW;
        Predicate<Feature> worthALook =
                helper -> helper.exported() ? offers < (helper.doc().isEmpty() ? FEW : PLENTY) : few;
        Set<String> entryCode = entryCode(source.scan());
        return inFocus.stream()
                .filter(feature -> source.offers(feature)
                        || corrections.of(feature.id()).isObject()
                        || (worthALook.test(feature)
                                && !(feature.is(Feature.Kind.FUNCTION) && entryCode.contains(codeOf(feature)))))
                .toList();
    }

    public Scan scan() {
        return source.scan();
    }

    /** Why a fit candidate is no tool. */
    public String reason(Candidate one) {
        return reasons.getOrDefault(one.id(), one.offered() ? "beyond max_tools" : HELPER);
    }

    public static boolean isToolName(String name) {
        return name.length() <= ToolNames.LONGEST && name.matches("[a-z][a-z0-9]*(?:_[a-z0-9]+)*");
    }

    /** The candidates with a score that are no tool, best first. */
    public List<Candidate> others(int lowest, int highest) {
        Set<String> chosen = tools.stream().map(Candidate::id).collect(Collectors.toSet());
        return candidates.stream()
                .filter(one -> one.score() >= lowest && one.score() <= highest && !chosen.contains(one.id()))
                .sorted(Comparator.comparing(Candidate::offered)
                        .thenComparingInt(Candidate::priority)
                        .reversed())
                .toList();
    }

    public Map<String, String> idsByName() {
        return candidates.stream().collect(Collectors.toMap(Candidate::name, Candidate::id));
    }

    public Candidate candidate(String nameOrId) {
        return candidates.stream()
                .filter(one -> one.name().equals(nameOrId) || one.id().equals(nameOrId))
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        nameOrId,
                        "no candidate has this name or id."
                                + alike(nameOrId, idsByName().keySet()),
                        "Give one that render_tool_spec lists."));
    }

    /** A sentence with the names that share most words with a wrong one, or "". */
    static String alike(String wrong, Collection<String> names) {
        Set<String> words =
                new HashSet<>(Names.words(wrong).stream().map(Names::singular).toList());
        List<String> best = names.stream()
                .sorted()
                .map(name -> Map.entry(
                        name,
                        Names.words(name).stream()
                                .map(Names::singular)
                                .filter(words::contains)
                                .count()))
                .filter(entry -> entry.getValue() > 0)
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .limit(3)
                .map(Map.Entry::getKey)
                .toList();
        return best.isEmpty() ? "" : " Alike: " + String.join(", ", best) + ".";
    }

    /** The function behind a route or a command is that candidate, and not a second one. */
    private static Set<String> entryCode(Scan scan) {
        return scan.features().stream()
                .filter(feature -> !feature.is(Feature.Kind.FUNCTION))
                .map(Audit::codeOf)
                .collect(Collectors.toSet());
    }

    /** Where the code ends, which a function shares with the declaration or the decorators around it. */
    private static String codeOf(Feature feature) {
        return feature.handler().code().file().path() + ":"
                + feature.handler().code().lastLine();
    }

    private static List<Candidate> grouped(List<Candidate> ranked) {
        return ranked.stream()
                .collect(Collectors.groupingBy(Candidate::category, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(List::stream)
                .toList();
    }
}
