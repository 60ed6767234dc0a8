package topo.runtime.request;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import topo.api.Parameter;

/** Fills in a path, so that no value leaves its place. */
final class PathFiller {
    private static final Pattern VARIABLE = Pattern.compile("\\{([^{}]++)}");

    private PathFiller() {}

    /** The part from {@code #} on only tells operations apart. A query that the path has of its own stays. */
    static String fill(String template, List<InputValue> values) {
        String path = template.replaceFirst("(?s)#.*", "");
        StringBuilder filled = new StringBuilder(path.isEmpty() || path.startsWith("/") ? "" : "/");
        Matcher variable = VARIABLE.matcher(path);
        int end = 0;
        while (variable.find()) {
            String name = variable.group(1);
            InputValue value = values.stream()
                    .filter(one -> one.isIn("path") && one.input().label().equals(name))
                    .findFirst()
                    .orElseThrow(() -> new BadCall("The path needs a value for `" + name + "`, and null is none."));
            filled.append(Percent.literal(path.substring(end, variable.start())));
            filled.append(written(value, filled.toString().endsWith("/")));
            end = variable.end();
        }
        return filled + Percent.literal(path.substring(end));
    }

    /** Azure writes a resource's id with a slash in front, which the path has already. */
    private static String written(InputValue value, boolean afterSlash) {
        Parameter parameter = Objects.requireNonNull(value.input().parameter());
        boolean slashes = parameter.keepsSlashes();
        String text = Style.of(
                        parameter, item -> slashes ? Percent.encoded(item).replace("%2F", "/") : Percent.encoded(item))
                .text(value.json())
                .replaceFirst(afterSlash ? "^/+" : "^", "");
        if (text.isEmpty() || Arrays.stream(text.split("/")).anyMatch(segment -> segment.matches("\\.\\.?"))) {
            throw value.refused("goes in the path, where it cannot be empty, `.` or `..`.");
        }
        return text;
    }
}
