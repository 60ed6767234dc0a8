package topo.code.facts;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import topo.code.model.Route;
import topo.code.model.RoutePaths;
import topo.code.syntax.Node;

/**
 * A line that looks as if it declares a route or mounts some. It is found in the text alone, so that what an analyzer
 * overlooks is still counted.
 *
 * @param method in upper case; "" where the line names none
 * @param shape of the path that it writes, as {@link RoutePaths#shape} gives it; "" where it writes none
 */
record RouteSign(int line, boolean mount, String method, String shape) {
    /** Code that serves what a model has no use for. It goes by libraries' names, since any word can be a resource. */
    static final Pattern TOOLING = Pattern.compile("(?i)static(?:files)?\\(|fileserver|servedir|swagger|redoc|@scalar"
            + "|spectacular|schema_view|openapi\\.|api-?docs|prometheus|promhttp|pprof|profiler\\(|debug_toolbar|silk"
            + "|admin[._]site|django\\.(?:contrib|conf|views)|rest_framework\\.urls|\\.options\\(");

    private static final Pattern TOOLING_PATH =
            Pattern.compile("/(?:static|assets|favicon\\.\\w+|docs?|metrics|debug.*)");

    private static final int LONGEST_LINE = 500;
    private static final Pattern TEST_MODULE = Pattern.compile("#\\[cfg\\(test\\)]\\s*(?:pub )?mod \\w+ \\{");
    private static final Pattern METHOD = Pattern.compile("(?i)[.@\\[](get|post|put|patch|delete)(?:Mapping)?\\(");
    private static final Pattern CATCH_ALL = Pattern.compile("\\([\"'`]/?\\{?\\*\\w*}?[\"'`]");
    private static final Pattern LITERAL = Pattern.compile("[\"'`](?:[A-Z]+ )?([^\"'`\\s]*)[\"'`]");

    /** The root is that of the file's syntax tree, or {@link Node#NONE} for a file that was not parsed. */
    static List<RouteSign> in(String text, LanguageProfile language, Node root) {
        List<RouteSign> signs = new ArrayList<>();
        Matcher route = language.routes().matcher(text);
        Matcher mount = language.mounts().matcher(text);
        Matcher tests = TEST_MODULE.matcher(text);
        int last = text.contains("#[cfg(test)]") && tests.find() ? tests.start() : text.length();
        for (int at = 0, line = 1; at < last; at = lineEnd(text, at) + 1, line++) {
            while (at < last && (text.charAt(at) == ' ' || text.charAt(at) == '\t')) {
                at++;
            }
            if (lineEnd(text, at) - at > LONGEST_LINE || text.startsWith("//", at) || text.startsWith("# ", at)) {
                continue;
            }
            int reach = Math.min(text.length(), at + LONGEST_LINE);
            boolean isRoute = route.region(at, reach).lookingAt();
            if ((isRoute || mount.region(at, reach).lookingAt()) && !isProse(root, at)) {
                String code = declaration(text, at, (isRoute ? route : mount).end());
                if (!CATCH_ALL.matcher(code).find()) {
                    signs.add(of(line, !isRoute, code));
                }
            }
        }
        return signs.isEmpty() || language.clients().matcher(text).find() ? List.of() : signs;
    }

    /** Whether the path is one that tells routes apart, as {@code /} and {@code /{id}} do not. */
    boolean hasWords() {
        return shape.chars().anyMatch(Character::isLetter);
    }

    boolean isTooling() {
        return TOOLING_PATH.matcher(shape).matches() || TOOLING.matcher(shape).find();
    }

    /** Whether a route, wherever it is placed, has this sign's method and path. */
    boolean fits(Route route, String routeShape) {
        return method.isEmpty()
                ? (routeShape + "/").contains(shape + "/")
                : routeShape.endsWith(shape) && List.of(method, Route.ANY).contains(route.method());
    }

    /** To the end of a line, and on into the next if that may hold the path. */
    private static String declaration(String text, int start, int matched) {
        int end = lineEnd(text, matched);
        boolean goesOn = text.charAt(end - 1) == ','
                && !LITERAL.matcher(text).region(start, end).find();
        return text.substring(start, goesOn ? lineEnd(text, end + 1) : end);
    }

    private static RouteSign of(int line, boolean mount, String code) {
        Matcher method = METHOD.matcher(code);
        Matcher literal = LITERAL.matcher(code);
        String path = literal.find() && !(mount && TOOLING.matcher(code).find()) ? literal.group(1) : "";
        // A template's variable is an unknown start, and a mount's star stands for the paths below it.
        path = path.replaceFirst(".*\\$\\{[^}]*}", "").replaceFirst(mount ? "/?\\{?\\*.*" : "^\\^", "");
        return new RouteSign(
                line,
                mount,
                !mount && method.find() ? method.group(1).toUpperCase(Locale.ROOT) : "",
                RoutePaths.shape(RoutePaths.normalize(path)));
    }

    /** Whether an offset lies in a comment or inside a string. */
    private static boolean isProse(Node root, int offset) {
        Node node = root;
        while (node.exists() && !node.isComment() && !node.type().matches(".*string.*|text_block")) {
            node = node.tokens().stream()
                    .filter(child -> child.start() <= offset && offset < child.end())
                    .findFirst()
                    .orElse(Node.NONE);
        }
        return node.exists();
    }

    private static int lineEnd(String text, int from) {
        int end = text.indexOf('\n', from);
        return end < 0 ? text.length() : end;
    }
}
