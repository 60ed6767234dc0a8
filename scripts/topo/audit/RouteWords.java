package topo.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import topo.base.text.Names;
import topo.code.Feature;

/**
 * The words of a route's path, in snake_case.
 *
 * @param prefix those that only say that it is an API, and which version
 * @param nouns the others, in the singular where a variable follows
 * @param collections the nouns that a variable follows
 * @param variable the one that ends the path, or ""
 */
record RouteWords(List<String> prefix, List<String> nouns, List<String> collections, String variable) {
    static RouteWords of(Feature route) {
        List<String> segments = Stream.of(route.name().split("/"))
                .filter(segment -> !Names.snake(segment).isEmpty())
                .toList();
        List<String> prefix = new ArrayList<>();
        List<String> nouns = new ArrayList<>();
        List<String> collections = new ArrayList<>();
        String variable = "";
        for (int at = 0; at < segments.size(); at++) {
            String word = Names.snake(segments.get(at));
            variable = segments.get(at).startsWith("{") ? word : "";
            if (!variable.isEmpty()) {
                continue;
            }
            if (word.matches("api|rest|v\\d+")) {
                prefix.add(word);
            } else if (at + 1 < segments.size() && segments.get(at + 1).startsWith("{")) {
                nouns.add(Names.singular(word));
                collections.add(Names.singular(word));
            } else {
                nouns.add(word);
            }
        }
        return new RouteWords(prefix, nouns, collections, variable);
    }

    List<String> singulars() {
        return nouns.stream().map(Names::singular).toList();
    }
}
