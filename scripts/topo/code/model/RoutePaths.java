package topo.code.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes every framework's paths one way: a leading slash, and variables as {@code {name}}. */
public final class RoutePaths {
    private static final Pattern VARIABLE = Pattern.compile("\\{([^{}/]+)}");
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*");
    private static final Pattern BRACED_NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_-]*");
    private static final Pattern GROUP_NAME = Pattern.compile("\\(\\?P?<(\\w+)>");
    private static final Pattern SLASHES = Pattern.compile("/{2,}");
    private static final List<String> CONVERTERS =
            List.of("int", "float", "str", "string", "path", "uuid", "slug", "any", "re");
    private static final List<String> TYPES_AFTER =
            List.of("int", "integer", "double", "numeric", "dbl", "bool", "logical", "chr", "character");

    private RoutePaths() {}

    /**
     * Rewrites {@code :id}, {@code :id?}, {@code :id(\d+)}, {@code <int:id>}, {@code <id:int>}, {@code {id:[0-9]+}},
     * {@code {*rest}}, {@code {rest...}}, {@code *rest}, {@code *}, {@code [id]} and {@code [...rest]}. A colon inside
     * a segment stays ({@code /jobs/{id}:cancel}), and so does a trailing slash. "" stays "".
     */
    public static String normalize(String written) {
        StringBuilder path = new StringBuilder();
        int at = 0;
        while (at < written.length()) {
            at = switch (written.charAt(at)) {
                case '{', '<', '[' -> bracketed(written, at, path);
                case ':', '*' -> marked(written, at, path);
                default -> {
                    path.append(written.charAt(at));
                    yield at + 1;
                }
            };
        }
        return written.isEmpty() ? "" : join(path.toString());
    }

    /**
     * The path that a regular expression matches, with its groups as variables: {@code ^users/(?P<id>\d+)/?$} gives
     * {@code /users/{id}/}. Optional parts count as present. Empty if it has alternatives outside a group.
     */
    public static Optional<String> fromRegex(String regex) {
        String rest = regex.replaceAll("^\\^|^\\\\A|\\$$|\\\\[Zz]$", "");
        StringBuilder path = new StringBuilder();
        int at = 0;
        while (at < rest.length()) {
            char c = rest.charAt(at);
            int end = at + 1;
            if (c == '|') {
                return Optional.empty();
            } else if (c == '(') {
                end = closing(rest, at) + 1;
                path.append(group(rest.substring(at, end)));
            } else if (c == '[' || rest.startsWith(".*", at) || rest.startsWith(".+", at) || isClass(rest, at)) {
                end = c == '[' ? closing(rest, at) + 1 : at + 2;
                path.append(path.toString().endsWith("}") ? "" : "{param}");
            } else if (c == '\\' && end < rest.length()) {
                path.append(rest.charAt(end++));
            } else if (c == '{') {
                end = closing(rest, at) + 1;
            } else if ("?*+^$".indexOf(c) < 0) {
                path.append(c);
            }
            at = end;
        }
        return Optional.of(path.toString());
    }

    /** Joins parts with single slashes after a leading one. A last part of just "/" adds no trailing slash. */
    public static String join(String... parts) {
        StringBuilder path = new StringBuilder();
        for (String part : parts) {
            if (!part.isEmpty() && !part.equals("/")) {
                path.append('/').append(part);
            }
        }
        return path.isEmpty() ? "/" : SLASHES.matcher(path).replaceAll("/");
    }

    /** The names of a normal path's variables, in order. */
    public static List<String> variables(String path) {
        return VARIABLE.matcher(path).results().map(match -> match.group(1)).toList();
    }

    /** The path with a number after each variable whose name came before, as OpenAPI needs. */
    public static String withDistinctVariables(String path) {
        List<String> seen = new ArrayList<>();
        return VARIABLE.matcher(path).replaceAll(match -> {
            String name = match.group(1);
            for (int n = 2; seen.contains(name); n++) {
                name = match.group(1) + n;
            }
            seen.add(name);
            return Matcher.quoteReplacement("{" + name + "}");
        });
    }

    /** The path without its variables' names and trailing slash: what two spellings of one route share. */
    public static String shape(String path) {
        String shape = VARIABLE.matcher(path).replaceAll("{}");
        return shape.length() > 1 && shape.endsWith("/") ? shape.substring(0, shape.length() - 1) : shape;
    }

    private static int bracketed(String written, int at, StringBuilder path) {
        int close = closing(written, at);
        String inside = written.substring(at + 1, Math.max(at + 1, close));
        if (inside.startsWith("/")) {
            path.append(normalize(inside));
        } else if (!inside.equals("$")) {
            Matcher name = BRACED_NAME.matcher(written.charAt(at) == '<' ? angled(inside) : inside.split(":", -1)[0]);
            path.append('{').append(name.find() ? name.group() : "param").append('}');
        }
        return close + 1;
    }

    /** Flask and Django put the type before the name; plumber puts it after. */
    private static String angled(String inside) {
        int colon = inside.lastIndexOf(':');
        if (colon < 0) {
            return inside;
        }
        String before = inside.substring(0, colon);
        String after = inside.substring(colon + 1);
        return TYPES_AFTER.contains(after) && !CONVERTERS.contains(before) ? before : after;
    }

    private static int marked(String written, int at, StringBuilder path) {
        boolean star = written.charAt(at) == '*';
        Matcher name = NAME.matcher(written).region(at + 1, written.length());
        boolean named = name.lookingAt();
        if (!star && (!named || (at > 0 && "/-.@~(".indexOf(written.charAt(at - 1)) < 0))) {
            path.append(':');
            return at + 1;
        }
        path.append('{').append(named ? name.group() : "wildcard").append('}');
        int end = named ? name.end() : at + 1;
        if (written.startsWith("(", end) || (written.startsWith("{", end) && !written.startsWith("{/", end))) {
            end = closing(written, end) + 1;
        }
        while (end < written.length() && "?*+".indexOf(written.charAt(end)) >= 0) {
            end++;
        }
        return end;
    }

    private static String group(String group) {
        Matcher name = GROUP_NAME.matcher(group);
        if (name.lookingAt()) {
            return "{" + name.group(1) + "}";
        }
        if (group.startsWith("(?:") && group.endsWith(")")) {
            return fromRegex(group.substring(3, group.length() - 1)).orElse("{param}");
        }
        return group.startsWith("(?") ? "" : "{param}";
    }

    private static boolean isClass(String regex, int at) {
        return regex.charAt(at) == '\\' && at + 1 < regex.length() && "dwS".indexOf(regex.charAt(at + 1)) >= 0;
    }

    /** Where the bracket at an offset closes; the last offset if it never does. */
    private static int closing(String text, int at) {
        char open = text.charAt(at);
        char close = ")]}>".charAt("([{<".indexOf(open));
        int depth = 0;
        for (int i = at; i < text.length(); i += text.charAt(i) == '\\' ? 2 : 1) {
            depth += text.charAt(i) == open ? 1 : text.charAt(i) == close ? -1 : 0;
            if (depth == 0) {
                return i;
            }
        }
        return text.length() - 1;
    }
}
