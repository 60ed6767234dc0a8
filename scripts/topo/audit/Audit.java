package topo.audit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
 * @param notAssessed how many exported functions were passed over as the project's own helpers
 */
public record Audit(
        Scan scan,
        Focus focus,
        int maxTools,
        List<Candidate> candidates,
        List<Candidate> tools,
        CallOrder dependencies,
        int notAssessed,
        List<String> warnings) {
    /** A project that offers this many has no need of its helpers as candidates. */
    private static final int PLENTY = 20;
    /** With fewer than this, undocumented helpers are looked at too, and then those that could be exported. */
    private static final int FEW = 5;

    private static final int LISTED = 5;

    public static Audit of(Scan scan, Focus focus, int maxTools, Corrections corrections) {
        Set<String> offered =
                scan.surface().features().stream().map(Feature::id).collect(Collectors.toSet());
        List<Feature> inFocus = scan.features(focus);
        long offers = inFocus.stream()
                .filter(feature -> offered.contains(feature.id()))
                .count();
        boolean few = inFocus.stream().filter(Feature::exported).count() < FEW;
        Predicate<Feature> worthALook =
                helper -> helper.exported() ? offers < (helper.doc().isEmpty() ? FEW : PLENTY) : few;
        Set<String> entryCode = entryCode(scan);
        List<Feature> pool = inFocus.stream()
                .filter(feature -> offered.contains(feature.id())
                        || corrections.of(feature.id()).isObject()
                        || (worthALook.test(feature)
                                && !(feature.is(Feature.Kind.FUNCTION) && entryCode.contains(codeOf(feature)))))
                .toList();
        Map<String, String> names = names(scan, offered, corrections);
        Categories categories = new Categories(pool);
        List<Candidate> candidates = pool.stream()
                .map(feature -> Candidate.of(
                        feature,
                        names.getOrDefault(feature.id(), ""),
                        categories.of(feature),
                        offered.contains(feature.id()),
                        corrections.of(feature.id())))
                .toList();
        List<Candidate> tools = grouped(ToolSelector.fill(candidates, maxTools, readmeWords(scan)));
        long passedOver = inFocus.stream().filter(Feature::exported).count()
                - pool.stream().filter(Feature::exported).count();
        List<String> warnings = new ArrayList<>(corrections.doubts());
        List<String> refused = candidates.stream()
                .filter(one -> one.correction().path("recommend").asBoolean() && !tools.contains(one))
                .map(Candidate::name)
                .toList();
        if (!refused.isEmpty()) {
            warnings.add("Not recommended though asked for: " + Prose.some(refused, LISTED)
                    + ". A tool needs a score of " + Rating.FIT + " and a place within --max-tools.");
        }
        return new Audit(
                scan, focus, maxTools, candidates, tools, new CallOrder(tools, names), (int) passedOver, warnings);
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
                        .thenComparingInt(Candidate::score)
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

    /** Names are given over the whole scan, so that neither a focus nor a correction renames another tool. */
    private static Map<String, String> names(Scan scan, Set<String> offered, Corrections corrections) {
        Map<String, String> names = new HashMap<>();
        for (Feature feature : scan.features()) {
            if (corrections.of(feature.id()).has("name")) {
                names.put(
                        feature.id(), corrections.of(feature.id()).path("name").asText());
            }
        }
        Map<Boolean, List<Feature>> parts = scan.features().stream()
                .sorted(Comparator.comparingInt(feature -> feature.name().split("/", -1).length))
                .collect(Collectors.partitioningBy(feature -> offered.contains(feature.id())));
        return ToolNames.of(
                parts.getOrDefault(false, List.of()), ToolNames.of(parts.getOrDefault(true, List.of()), names));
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

    private static Set<String> readmeWords(Scan scan) {
        return Stream.of("README.md", "README.rst", "readme.md", "Readme.md")
                .flatMap(name -> scan.project().nearest("", name).stream())
                .limit(1)
                .flatMap(readme -> Stream.of(readme.text().split("\\W+")))
                .collect(Collectors.toSet());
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
