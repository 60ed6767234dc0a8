package topo.pages.route;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An address as a page writes it, taken apart.
 *
 * @param origin the scheme and host, or what stands for them, such as {@code {{baseUrl}}}; empty for a bare path
 * @param query each name with the value shown for it, which may be empty
 */
public record Target(String origin, PathTemplate path, Map<String, String> query) {
    private static final String OPENERS = "<{([";
    private static final String CLOSERS = ">})]";
    private static final int LONGEST_PLACEHOLDER = 120;
    private static final Pattern ORIGIN = Pattern.compile("(?:https?|http\\(s\\)|http\\[s])://[^/?]*+"
            + "|(?:localhost|[\\w-]++(?:\\.[\\w-]++){1,9})(?::[^/]++)?(?=/)|:\\d++(?=/)|(?:\\.\\.\\.|…|~)(?=/)"
            + "|(?i:[$<{\\[:]++[\\w .-]{0,20}(?:url|uri|host|base|server|root|domain|endpoint|api|addr)[^/]*+)(?=/)"
            + "|[A-Z_]*(?:URL|HOST|ROOT|SERVER)(?=/)");
    private static final Pattern QUERY_TEMPLATE = Pattern.compile("\\{[?&]([^{}]*+)}");
    private static final Pattern QUERY_START =
            Pattern.compile("\\[?(?<!\\()\\?(?![^<{(]*+[>})](?:/|$))|\\[?\\?(?=\\w)");
    private static final Pattern RELATIVE = Pattern.compile("[a-z_][\\w.-]*+(?:/.*)?");

    /** The address that starts at an offset: up to a space, unless that is within a placeholder. */
    public static String scan(String line, int start) {
        int end = start;
        while (end < line.length()) {
            char c = line.charAt(end);
            int opener = OPENERS.indexOf(c);
            int close = opener < 0 ? -1 : closing(line, end, opener);
            if (close > 0) {
                end = close + 1;
            } else if (c <= ' ' || c > '~' || "\"'`|\\".indexOf(c) >= 0 || CLOSERS.indexOf(c) >= 0) {
                break;
            } else {
                end++;
            }
        }
        while (end > start + 1 && ".,;:!".indexOf(line.charAt(end - 1)) >= 0) {
            end--;
        }
        return line.substring(start, end);
    }

    /** A path without its first slash counts only where the caller knows that an address stands there. */
    public static Optional<Target> parse(String written, boolean relative) {
        Matcher host = ORIGIN.matcher(written);
        String origin = host.lookingAt() ? host.group() : "";
        String rest =
                written.substring(origin.length()).replaceAll("#[^{}]*+}", "}").replaceFirst("#(?!\\{).*", "");
        if (origin.isEmpty()
                && !rest.startsWith("/")
                && !(relative && RELATIVE.matcher(rest).matches())) {
            return Optional.empty();
        }
        Map<String, String> query = new LinkedHashMap<>();
        Matcher template = QUERY_TEMPLATE.matcher(rest);
        while (template.find()) {
            for (String name : template.group(1).split(",", -1)) {
                query.put(name.replace("*", "").strip(), "");
            }
        }
        String[] parts = QUERY_START.split(template.replaceAll(""), 2);
        if (parts.length > 1) {
            query.putAll(pairs(parts[1].replace("[&", "&")));
        }
        query.remove("");
        return PathTemplate.parse(parts[0]).map(path -> new Target(origin, path, query));
    }

    /** The names and values of a query string or a form. */
    public static Map<String, String> pairs(String text) {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (String pair : text.split("&", -1)) {
            List<String> sides = new ArrayList<>(List.of(pair.split("=", 2)));
            sides.add("");
            String name = sides.get(0).replaceAll("(?i)%5B", "[").replaceAll("(?i)%5D", "]");
            if (name.matches("[\\w$][\\w$.\\[\\]-]*+")) {
                pairs.putIfAbsent(name, sides.get(1));
            }
        }
        return pairs;
    }

    private static int closing(String line, int open, int kind) {
        int depth = 0;
        for (int i = open; i < Math.min(line.length(), open + LONGEST_PLACEHOLDER); i++) {
            depth += line.charAt(i) == OPENERS.charAt(kind) ? 1 : line.charAt(i) == CLOSERS.charAt(kind) ? -1 : 0;
            if (depth == 0) {
                return i;
            }
        }
        return -1;
    }
}
