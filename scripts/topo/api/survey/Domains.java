package topo.api.survey;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import topo.api.Operation;
import topo.base.text.Names;
import topo.base.text.Prose;

/** Names each operation's domain: by tag where the tags tell operations apart, else by path. */
final class Domains {
    /** More domains than this are no overview, and are merged. */
    private static final int MOST = 100;

    private static final int DEEPEST_SPLIT = 4;

    private Domains() {}

    /** One name for each operation, in order. */
    static List<String> of(List<Operation> operations, List<Resource> resources) {
        List<String> byPath = byPath(resources);
        for (int position = 0; position < 2; position++) {
            List<String> tags = tags(operations, position);
            long named = tags.stream().filter(tag -> !tag.isEmpty()).distinct().count();
            if (named > 1 || (position == 0 && named == 1 && (tags.contains("") || distinct(byPath) == 1))) {
                for (int i = 0; i < tags.size(); i++) {
                    tags.set(i, tags.get(i).isEmpty() ? byPath.get(i) : tags.get(i));
                }
                List<String> merged = merged(tags);
                boolean pathsServe = distinct(byPath) <= MOST && distinct(byPath) >= MOST / 10;
                return distinct(merged) > MOST && pathsServe ? byPath : merged;
            }
        }
        return merged(byPath);
    }

    private static List<String> tags(List<Operation> operations, int position) {
        List<String> tags = new ArrayList<>();
        for (Operation operation : operations) {
            tags.add(
                    position < operation.tags().size()
                            ? Prose.oneLine(operation.tags().get(position))
                            : "");
        }
        return tags;
    }

    /** The first noun of the path, or a later one below a prefix that holds most of the API. */
    private static List<String> byPath(List<Resource> resources) {
        List<String> names = new ArrayList<>();
        resources.forEach(resource -> names.add(resource.nouns().get(0)));
        for (int depth = 1; depth <= DEEPEST_SPLIT; depth++) {
            Map<String, Integer> sizes = new HashMap<>();
            names.forEach(name -> sizes.merge(name, 1, Integer::sum));
            for (int i = 0; i < names.size(); i++) {
                int size = sizes.getOrDefault(names.get(i), 0);
                boolean dominant = size == names.size() || (size > Survey.SCOPING_LIMIT && size * 2 > names.size());
                if (dominant && depth < resources.get(i).nouns().size()) {
                    names.set(i, resources.get(i).nouns().get(depth));
                }
            }
        }
        Map<String, String> spellings = new HashMap<>();
        names.replaceAll(name -> spellings.computeIfAbsent(Resource.singular(name), key -> name.replace(' ', '-')));
        return names;
    }

    /** Too many names become their prefixes, and then their first words. */
    private static List<String> merged(List<String> names) {
        List<UnaryOperator<String>> cuts = List.of(
                name -> name.replaceFirst("(?<=.)\\s*([./:>|]| - ).*", ""),
                name -> Names.words(name).stream().findFirst().orElse(name));
        List<String> merged = names;
        for (UnaryOperator<String> cut : cuts) {
            if (distinct(merged) > MOST) {
                Map<String, String> prefixes = new HashMap<>();
                List<String> fewer = merged.stream()
                        .map(name -> prefixes.computeIfAbsent(name, cut))
                        .toList();
                merged = distinct(fewer) >= MOST / 20 ? fewer : merged;
            }
        }
        return merged;
    }

    private static int distinct(List<String> names) {
        return new HashSet<>(names).size();
    }
}
