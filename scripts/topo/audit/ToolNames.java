package topo.audit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import topo.base.text.Names;
import topo.code.Feature;
import topo.code.effects.DottedName;

/** Gives each candidate the shortest descriptive snake_case name that no other one wants. */
final class ToolNames {
    static final int LONGEST = 64;

    private static final Set<String> VERBS =
            Set.of(("login logout register search follow unfollow favorite like upload download import export send"
                + " reset refresh verify validate cancel start stop run approve reject publish sync move copy add"
                + " remove create update delete get list")
                    .split(" "));

    private ToolNames() {}

    /** Names by id. Those given are kept, and earlier features are served first. */
    static Map<String, String> of(List<Feature> features, Map<String, String> given) {
        Map<String, List<String>> choices = new LinkedHashMap<>();
        Map<String, Integer> wanted = new HashMap<>();
        for (Feature feature : features) {
            List<String> names =
                    choices(feature).map(ToolNames::legal).distinct().toList();
            choices.put(feature.id(), names);
            names.forEach(name -> wanted.merge(feature.kind() + name, 1, Integer::sum));
        }
        Map<String, String> names = new HashMap<>(given);
        Set<String> taken = new HashSet<>(given.values());
        for (Feature feature : features) {
            List<String> own = choices.getOrDefault(feature.id(), List.of());
            // Two routes that share a name differ in depth, so the first takes it; two functions are equals.
            String name = own.stream()
                    .filter(one -> !taken.contains(one)
                            && (feature.is(Feature.Kind.ROUTE) || wanted.getOrDefault(feature.kind() + one, 0) == 1))
                    .findFirst()
                    .orElseGet(() -> Names.distinct(own.get(own.size() - 1), LONGEST, taken::contains));
            if (names.putIfAbsent(feature.id(), name) == null) {
                taken.add(name);
            }
        }
        return names;
    }

    private static Stream<String> choices(Feature feature) {
        return switch (feature.kind()) {
            case ROUTE -> ofRoute(feature);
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

    private static Stream<String> ofRoute(Feature route) {
        List<String> segments = Stream.of(route.name().split("/"))
                .filter(segment -> !segment.isEmpty() && !segment.matches("api|rest|v\\d+"))
                .toList();
        boolean single =
                !segments.isEmpty() && segments.get(segments.size() - 1).startsWith("{");
        List<String> nouns = new ArrayList<>();
        for (int at = 0; at < segments.size(); at++) {
            String noun = Names.snake(segments.get(at));
            boolean one = at + 1 < segments.size()
                    ? segments.get(at + 1).startsWith("{")
                    : route.method().equals("POST");
            if (!segments.get(at).startsWith("{") && !noun.isEmpty()) {
                nouns.add(one ? Names.singular(noun) : noun);
            }
        }
        String last = nouns.isEmpty() ? "root" : nouns.get(nouns.size() - 1);
        String verb = verb(route, !single && !Names.singular(last).equals(last));
        if (route.method().equals("POST") && nouns.size() > 1 && VERBS.contains(last.split("_", 2)[0])) {
            verb = nouns.remove(nouns.size() - 1);
        }
        String near = verb + " "
                + (nouns.isEmpty()
                        ? last
                        : String.join(" ", nouns.subList(Math.max(0, nouns.size() - 2), nouns.size())));
        String whole = verb + " " + (nouns.isEmpty() ? last : String.join(" ", nouns));
        Stream<String> handler =
                route.handlerWords().size() > 1 ? Stream.of(String.join(" ", route.handlerWords())) : Stream.empty();
        return Stream.concat(
                handler, Stream.of(near, whole, single ? whole + " by " + segments.get(segments.size() - 1) : whole));
    }

    private static String verb(Feature route, boolean plural) {
        return switch (route.httpMethod()) {
            case "GET" -> plural ? "list" : "get";
            case "POST" -> "create";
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
