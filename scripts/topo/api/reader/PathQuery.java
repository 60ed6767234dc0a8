package topo.api.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import topo.api.Parameter;
import topo.api.Schemas;
import topo.base.Json;

/**
 * Takes the query out of a path such as {@code /login?user={user}} or {@code /find{?q,n}}, as far as parameters say
 * the same, so that each value is asked for once and sent once.
 */
final class PathQuery {
    private static final Pattern EXPANSION = Pattern.compile("\\{[?&]([^{}]++)}");

    private static final Pattern COLON = Pattern.compile("/:(\\w++)(?=/|$)");

    private final List<Parameter> parameters;
    private final String path;

    /** What the query of an overload has beyond its parameters is never sent. */
    PathQuery(String typed, List<Parameter> declared, boolean overload) {
        this.parameters = new ArrayList<>(declared);
        // Express's spelling, /:id, is a variable where a path parameter has that name.
        String written = COLON.matcher(typed)
                .replaceAll(segment ->
                        find("path", segment.group(1)).isPresent() && !typed.contains("{" + segment.group(1) + "}")
                                ? "/{$1}"
                                : "$0");
        int hash = written.contains("#") ? written.indexOf('#') : written.length();
        String[] parts = EXPANSION
                .matcher(written.substring(0, hash).replaceAll("\\{/([\\w-]+\\*?)}", "/{$1}"))
                .replaceAll(names -> expand(names.group(1)))
                .split("\\?", 2);
        List<String> pairs = parts.length < 2 ? List.of() : List.of(parts[1].split("&", -1));
        List<String> left =
                pairs.stream().filter(pair -> !absorb(pair, parts[0])).toList();
        String mark = overload && left.stream().noneMatch(pair -> pair.contains("{")) ? "#" : "?";
        this.path = parts[0] + (left.isEmpty() ? "" : mark + String.join("&", left)) + written.substring(hash);
    }

    String path() {
        return path;
    }

    List<Parameter> parameters() {
        return List.copyOf(parameters);
    }

    private String expand(String names) {
        for (String listed : names.split(",", -1)) {
            String name = listed.strip().replaceFirst("\\*$|:\\d+$", "");
            if (!name.isEmpty() && find("query", name).isEmpty()) {
                Parameter known = find("path", name).orElseGet(() -> Parameter.undeclared(name, "query"));
                parameters.add(known.inQuery(name, false, listed.endsWith("*"), known.schema()));
            }
        }
        return "";
    }

    /** Whether a query parameter now stands for the pair. */
    private boolean absorb(String pair, String route) {
        String[] halves = pair.split("=", 2);
        if (halves.length < 2) {
            return false;
        }
        String key = halves[0];
        String value = halves[1];
        boolean variable = value.matches("\\{[^{}]+}");
        Optional<Parameter> declared = find("query", key)
                .or(() -> variable
                                && !route.contains(value)
                                && find("path", value.substring(1, value.length() - 1))
                                        .isEmpty()
                        ? find("query", value.substring(1, value.length() - 1))
                        : Optional.empty())
                .filter(one -> variable || !value.matches(".*[{%+].*|"));
        declared.ifPresent(one -> parameters.set(
                parameters.indexOf(one),
                variable
                        ? one.inQuery(key, one.required(), one.explode(), one.schema())
                        : one.inQuery(
                                key,
                                true,
                                one.explode(),
                                Schemas.with(one.schema(), "default", Json.NODES.textNode(value)))));
        return declared.isPresent();
    }

    private Optional<Parameter> find(String in, String name) {
        return parameters.stream()
                .filter(one -> one.in().equals(in) && one.name().equals(name))
                .findFirst();
    }
}
