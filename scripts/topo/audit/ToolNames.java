package topo.audit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import topo.api.Effect;
import topo.api.survey.Verbs;
import topo.audit.score.BrowserRoutes;
import topo.base.text.Names;
import topo.code.Feature;
import topo.code.effects.DottedName;

/** Gives each candidate the shortest descriptive snake_case name that no other one wants. */
final class ToolNames {
    static final int LONGEST = 64;

    /** Verbs of a path that tell nothing of an effect, so that {@link Verbs} does not have them. */
    private static final Set<String> MORE_VERBS =
            Set.of("follow unfollow favorite like star unstar export refresh verify validate toggle share".split(" "));

    private ToolNames() {}

    /**
     * Names by id. Those given are kept. What the project offers is served first, an API before pages, and a short path
     * before a long one.
     */
    static Map<String, String> of(AmendedScan scan, BrowserRoutes browser, Map<String, String> given) {
        Map<String, List<String>> choices = new HashMap<>();
        Map<String, Integer> wanted = new HashMap<>();
        for (Feature feature : scan.features()) {
            List<String> names = choices(feature, scan.effect(feature), browser.isPage(feature))
                    .map(ToolNames::legal)
                    .distinct()
                    .toList();
            choices.put(feature.id(), names);
            names.forEach(name -> wanted.merge(rivals(feature, scan) + name, 1, Integer::sum));
        }
        Map<String, String> names = new HashMap<>(given);
        Set<String> taken = new HashSet<>(given.values());
        List<Feature> queue = scan.features().stream()
                .filter(feature -> !given.containsKey(feature.id()))
                .sorted(Comparator.comparing((Feature feature) -> !scan.offers(feature))
                        .thenComparing(browser::isBesideApi)
                        .thenComparing(Feature::isMethod)
                        .thenComparingInt(feature -> feature.name().split("/", -1).length)
                        .thenComparing(Feature::id))
                .toList();
        for (Feature feature : queue) {
            List<String> own = choices.getOrDefault(feature.id(), List.of());
            // Two routes that share a name differ in depth, so the first takes it; two functions are equals.
            String name = own.stream()
                    .filter(one -> !taken.contains(one)
                            && (feature.is(Feature.Kind.ROUTE)
                                    || wanted.getOrDefault(rivals(feature, scan) + one, 0) == 1))
                    .findFirst()
                    .orElseGet(() -> Names.distinct(own.get(own.size() - 1), LONGEST, taken::contains));
            names.put(feature.id(), name);
            taken.add(name);
        }
        return names;
    }

    private static String rivals(Feature feature, AmendedScan scan) {
        return feature.kind() + " " + scan.offers(feature) + " " + feature.isMethod() + " ";
    }

    private static Stream<String> choices(Feature feature, Effect effect, boolean page) {
        return switch (feature.kind()) {
            case ROUTE ->
                ofRoute(feature, effect)
                        .map(name -> page
                                ? name.replaceAll(" (?:page|form)\\b", "") + (effect.reads() ? " page" : " form")
                                : name);
            case COMMAND ->
                feature.name().contains(" ") || feature.name().contains("-")
                        ? Stream.of(feature.name(), feature.call())
                        : Stream.of(feature.call());
            case FUNCTION -> {
                String own = DottedName.last(feature.name());
                boolean tells = !feature.isMethod() || Names.words(own).size() > 1;
                yield Stream.of(tells ? own : feature.name(), feature.name(), feature.module() + " " + feature.name());
            }
        };
    }

    private static Stream<String> ofRoute(Feature route, Effect effect) {
        RouteWords path = RouteWords.of(route);
        List<String> nouns = new ArrayList<>(path.nouns().isEmpty() ? List.of("root") : path.nouns());
        int end = nouns.size() - 1;
        String last = nouns.get(end);
        boolean many = path.variable().isEmpty() && !Names.singular(last).equals(last);
        String verb = verb(route, effect, many);
        String first = last.split("_", 2)[0];
        boolean posted = route.method().equals("POST");
        if (path.variable().isEmpty() && !many && isVerb(first) && (!effect.reads() || !Verbs.changes(first))) {
            verb = nouns.remove(end);
        } else if (posted && !effect.reads()) {
            nouns.set(end, Names.singular(last));
        }
        String near = verb + " " + String.join(" ", nouns.subList(Math.max(0, nouns.size() - 2), nouns.size()));
        String whole = verb + " " + String.join(" ", nouns);
        List<String> handler = route.handlerWords();
        boolean telling = handler.size() > 1
                && (effect != Effect.DELETE
                        || handler.stream().anyMatch(word -> Verbs.inCode(word).orElse(null) == Effect.DELETE));
        return Stream.of(
                telling ? String.join(" ", handler) : near,
                near,
                whole,
                path.variable().isEmpty() ? whole : whole + " by " + path.variable(),
                whole + " " + String.join(" ", path.prefix()),
                whole + " " + route.httpMethod());
    }

    private static boolean isVerb(String word) {
        return Verbs.isVerb(word) || MORE_VERBS.contains(word);
    }

    /** The effect comes first: a POST that deletes creates nothing. */
    private static String verb(Feature route, Effect effect, boolean many) {
        if (effect.reads()) {
            return effect == Effect.SEARCH && !route.httpMethod().equals("GET") ? "search" : many ? "list" : "get";
        }
        if (effect == Effect.DELETE) {
            return "delete";
        }
        return switch (route.httpMethod()) {
            case "POST" ->
                RouteWords.of(route).variable().isEmpty() && effect != Effect.CONFIGURE ? "create" : "update";
            case "PUT" -> "update";
            default -> route.httpMethod();
        };
    }

    private static String legal(String words) {
        // In R, `names<-` sets what `names` gets.
        String name = Names.snake(words.replace("<-", " set"));
        return Names.shorten(name.matches("[a-z].*") ? name : Names.snake("tool " + name), LONGEST);
    }
}
