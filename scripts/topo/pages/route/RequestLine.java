package topo.pages.route;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A method with an address, and the words before and after them on their line. */
public record RequestLine(String method, Target target, String before, String after) {
    private static final int LONGEST = 2_000;
    private static final String METHOD = "(?:GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS)";
    private static final String METHODS = METHOD + "(?:(?: ?[,/|&] ?| or | and | )" + METHOD + "\\b){0,6}";

    private static final Pattern ONE = Pattern.compile("(?i)\\b" + METHOD + "\\b");
    private static final Pattern ONLY =
            Pattern.compile("(?i)\\W{0,3}(?:HTTP )?" + METHODS + "(?: method| request)?[^\\w/]{0,3}");
    /** Capitals anywhere. Small letters, which a style sheet often capitalises, only at the start. */
    private static final Pattern FIRST = Pattern.compile("(?:(?<![\\w/-])" + METHODS + "|^\\W{0,3}(?i:" + METHOD + "))"
            + "(?:[ -]{1,2}[Rr]equest(?: sent)?(?: to)?:? (?=/|https?:)"
            + "|[\\])]?(?: {0,9}[:|→–-]>?)?\\s++|[\\]):]?(?=/|https?:))[\"']?");

    private static final Pattern LAST = Pattern.compile(" *+[-–:(\\[]? *+(" + METHODS + ")\\b[)\\]]?");
    private static final Pattern NAMED_GROUP = Pattern.compile("\\(\\?P?<(\\w++)>(?:[^()]|\\([^()]*+\\))*+\\)");
    private static final Pattern GROUP = Pattern.compile("(?<=/)\\([.\\[\\\\][^() ]*[+*}]\\??\\)");
    private static final Pattern ANOTHER = Pattern.compile(" ?, ?(?=/)| (?:or|and) (?=/)");

    /** Every request that a line names, as in {@code GET|POST /a}, {@code PUT /a, /b} and {@code /a [GET]}. */
    public static List<RequestLine> in(String written) {
        List<RequestLine> found = new ArrayList<>();
        if (written.length() > LONGEST || !onlyMethods(written).isEmpty()) {
            return found;
        }
        String line = written.replace("``", " ").replace("`", "").strip();
        line = written.contains("/``") || written.contains("``/")
                ? written.replace("`", "").strip()
                : line;
        line = withoutRegex(line);
        Matcher first = FIRST.matcher(line);
        for (int from = 0; from < line.length() && first.find(from); ) {
            from = addTargets(line, first, found);
        }
        if (found.isEmpty() && line.startsWith("/")) {
            String address = Target.scan(line, 0);
            Matcher last = LAST.matcher(line).region(address.length(), line.length());
            if (last.lookingAt()) {
                add(last.group(1), address, false, "", line.substring(last.end()), found);
            }
        }
        return found;
    }

    /** The methods of a text that holds nothing else, such as a badge or a table's cell. */
    static List<String> onlyMethods(String text) {
        String bare = text.replace("`", "").replace('\n', ' ').strip();
        return ONLY.matcher(bare).matches() ? methods(bare) : List.of();
    }

    /** Docs that are made from code print a route as its regular expression. */
    private static String withoutRegex(String line) {
        if (!line.contains("(") && !line.contains("^")) {
            return line;
        }
        String named = NAMED_GROUP
                .matcher(line.replace("(?i)", "").replace(" ^/", " /").replace(" ^", " /"))
                .replaceAll("{$1}");
        String plain = GROUP.matcher(named).replaceAll("{id}");
        return plain.equals(line) ? line : plain.replaceFirst("(?:/\\?)?\\$(?= |$)|/\\?(?= |$)", "");
    }

    private static int addTargets(String line, Matcher first, List<RequestLine> found) {
        String before = line.substring(0, first.start());
        int start = first.end();
        while (true) {
            String address = Target.scan(line, start);
            int end = start + address.length();
            boolean capitals = first.group().equals(first.group().toUpperCase(Locale.ROOT));
            boolean relative = capitals && address.contains("/") && !address.matches("(and|or|request|application)/.*");
            add(first.group(), address, relative, before, line.substring(end), found);
            Matcher another = ANOTHER.matcher(line).region(end, line.length());
            if (address.isEmpty() || !another.lookingAt()) {
                return address.contains("/") ? end : first.end();
            }
            start = another.end();
        }
    }

    private static void add(
            String methods, String address, boolean relative, String before, String after, List<RequestLine> found) {
        Target.parse(address, relative)
                .filter(target -> !address.matches("/" + METHOD + "\\b.*"))
                .ifPresent(target ->
                        methods(methods).forEach(method -> found.add(new RequestLine(method, target, before, after))));
    }

    private static List<String> methods(String text) {
        return ONE.matcher(text)
                .results()
                .map(method -> method.group().toUpperCase(Locale.ROOT))
                .distinct()
                .toList();
    }
}
