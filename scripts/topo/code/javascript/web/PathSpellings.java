package topo.code.javascript.web;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** OpenAPI has no optional parts or alternatives in a path, so one that is written with them is several paths. */
final class PathSpellings {
    private static final Pattern OPTIONAL_END = Pattern.compile("(?:^|/):\\w+(?:\\([^()]*\\))?\\?/?$");
    private static final Pattern VARIABLE_END = Pattern.compile(":\\w+$");
    private static final Pattern CHOICE = Pattern.compile("\\(([\\w/|:-]+)\\)(\\?)?|\\{(/[\\w/:-]*)}");
    private static final int MOST = 16;

    private PathSpellings() {}

    static Stream<String> of(String path) {

        Deque<String> waiting = new ArrayDeque<>(List.of(path));
        List<String> plain = new ArrayList<>();
        while (!waiting.isEmpty() && plain.size() < MOST) {
            String next = waiting.pop();
            List<String> choices = choices(next);
            for (int at = choices.size() - 1; at >= 0; at--) {
                waiting.push(choices.get(at));
            }
            if (choices.isEmpty()) {
                plain.add(next);
            }
        }
        return plain.stream().flatMap(PathSpellings::shortened);
    }

    /** The path with its first group, if it has one, written out each way. A variable's own pattern is no group. */
    private static List<String> choices(String path) {
        Matcher group = CHOICE.matcher(path);
        while (group.find()) {
            String before = path.substring(0, group.start());
            String after = path.substring(group.end());
            boolean braced = group.group(3) != null;
            if (braced || !VARIABLE_END.matcher(before).find()) {
                String ways = braced ? "|" + group.group(3) : (group.group(2) == null ? "" : "|") + group.group(1);
                return Stream.of(ways.split("\\|", -1))
                        .map(way -> before + way + after)
                        .toList();
            }
        }
        return List.of();
    }

    private static Stream<String> shortened(String path) {
        Matcher optional = OPTIONAL_END.matcher(path);
        return optional.find()
                ? Stream.concat(shortened(path.substring(0, optional.start())), Stream.of(path))
                : Stream.of(path);
    }
}
