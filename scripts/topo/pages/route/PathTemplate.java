package topo.pages.route;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import topo.api.openapi.Operations;
import topo.base.text.Names;

/**
 * A path with each placeholder, however it was written, in the form {@code {name}}.
 *
 * @param key the same for paths that differ only in their variables' names or a last slash
 * @param segments those of the key
 */
public record PathTemplate(String text, Map<String, Variable> variables, String key, List<String> segments) {
    /** The type is as the page names it, and the sample is the value that stood in its place; both may be empty. */
    public record Variable(String type, String sample) {}

    private static final Pattern PLACEHOLDER =
            Pattern.compile("[$#:]?\\{\\{?+([^{}]++)}}?+|:?<([^<>]++)>|\\(([^()/]++)\\)|\\[([^\\[\\]/]++)]"
                    + "|(?<![\\w}>)\\]]):([A-Za-z_]\\w*+(?:-[a-z]++)*+)\\??"
                    + "|(?<=/)[$*]([A-Za-z_]\\w*+)(?<!\\$metadata|\\$batch|\\$count|\\$value|\\$ref)");
    private static final Pattern OPTIONAL_TAIL = Pattern.compile("\\(\\.:?format\\)|[(\\[]/[^/]*[)\\]]$|\\[\\.\\w++]$");
    private static final Pattern TYPE =
            Pattern.compile("(?i)int|integer|long|float|number|str|string|path|uuid|slug|bool|boolean|any");
    private static final Pattern SAMPLE = Pattern.compile("\\d++|\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}"
            + "|(?=.*\\d)\\p{XDigit}{12,}|(?=(.*\\d){3})(?=.*[A-Z])\\w{16,}|foo(bar)?|some[_-]\\w++|\\w++@[\\w.-]++");
    private static final Pattern SHOUTED =
            Pattern.compile("([A-Z]++[_-])*(ID|UUID|NAME|KEY|SLUG|TOKEN)|[A-Z]++(_[A-Z]++)++");
    private static final Pattern BEFORE_VERSION = Pattern.compile("|api|rest|v|version");
    private static final Pattern LEGAL = Pattern.compile("[\\p{L}\\d_/{}.~:@$%+,;=*()!-]*+");

    static Optional<PathTemplate> parse(String written) {
        Map<String, Variable> variables = new LinkedHashMap<>();
        String whole = OPTIONAL_TAIL.matcher(written).replaceAll("").replace("{/", "/{");
        String braced = PLACEHOLDER
                .matcher(whole.startsWith("/") ? whole : "/" + whole)
                .replaceAll(found -> {
                    int group = 1;
                    while (found.group(group) == null) {
                        group++;
                    }
                    return Matcher.quoteReplacement(named(found.group(group), variables));
                });
        List<String> segments = new ArrayList<>();
        for (String segment : braced.split("/++", -1)) {
            String before = segments.isEmpty() ? "" : segments.get(segments.size() - 1);
            segments.add(valueOrWord(segment, before, variables));
        }
        String text = String.join("/", segments);
        boolean sound = LEGAL.matcher(text).matches()
                && !text.contains("..")
                && text.contains("(") == text.contains(")")
                && !text.replaceAll("\\{[^{}/]++}", "").matches(".*[{}].*");
        return sound ? Optional.of(of(text, variables)) : Optional.empty();
    }

    private static PathTemplate of(String text, Map<String, Variable> variables) {
        String key = Operations.shape(text).replaceFirst("(?<=.)/$", "");
        return new PathTemplate(text, variables, key, List.of(key.split("/")));
    }

    /** The names of the variables from left to right. */
    public List<String> names() {
        return Pattern.compile("\\{([^}]++)}")
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    /** If the other path ends in an instance of this one, what stands before that: empty, or a base path. */
    public Optional<String> baseOf(PathTemplate other) {
        int extra = other.segments.size() - segments.size();
        for (int i = segments.size() - 1; i > 0; i--) {
            if (extra < 0 || !fits(segments.get(i), other.segments.get(i + extra))) {
                return Optional.empty();
            }
        }
        // A path of nothing but variables is the end of every other.
        if (extra != 0 && key.replace("{}", "").matches("/*+")) {
            return Optional.empty();
        }
        return Optional.of(extra == 0 ? "" : String.join("/", other.segments.subList(0, extra + 1)));
    }

    /** This path below a base path, or itself if it is not there. */
    public PathTemplate below(String base) {
        return text.startsWith(base + "/") ? of(text.substring(base.length()), variables) : this;
    }

    /** This path with a base path before it, which it may have already. */
    public PathTemplate under(String base) {
        return text.equals(base) ? this : of(base + below(base).text, variables);
    }

    boolean hasSamples() {
        return variables.values().stream()
                .anyMatch(variable -> !variable.sample().isEmpty());
    }

    private static boolean fits(String pattern, String segment) {
        int gap = pattern.indexOf("{}");
        return gap < 0
                ? pattern.equals(segment)
                : segment.startsWith(pattern.substring(0, gap))
                        && segment.endsWith(pattern.substring(pattern.lastIndexOf("{}") + 2));
    }

    /** Reads {@code Order ID}, {@code int: id}, {@code id:int} and {@code id:[0-9]+}. */
    private static String named(String inside, Map<String, Variable> variables) {
        String[] sides = inside.replaceFirst("^:", "").split(":", 2);
        String first = sides[0].strip();
        String second = sides.length > 1 ? sides[1].strip() : "";
        boolean typeFirst = TYPE.matcher(first).matches() && second.matches("[\\w-]+");
        String name = (typeFirst ? second : first).replaceAll("^[+*$]|[?*]$|\\.\\.\\.$", "");
        String type = typeFirst ? first : TYPE.matcher(second).matches() ? second : "";
        String legal = name.matches("[\\p{L}\\d_.-]+") ? name : String.join("_", Names.words(name));
        return add(legal.isEmpty() ? "value" : legal, new Variable(type, ""), variables);
    }

    private static String valueOrWord(String segment, String before, Map<String, Variable> variables) {
        if (SHOUTED.matcher(segment).matches()) {
            return add(segment.toLowerCase(Locale.ROOT), new Variable("", ""), variables);
        }
        String stem = segment.replaceFirst("\\.(json|xml)$", "");
        boolean version = stem.length() <= 2 && BEFORE_VERSION.matcher(before).matches();
        if (version || !SAMPLE.matcher(stem).matches()) {
            return segment;
        }
        String owner = before.contains("{") ? "" : Names.singular(Names.snake(before));
        return add(owner.isEmpty() ? "id" : owner + "_id", new Variable("", stem), variables)
                + segment.substring(stem.length());
    }

    private static String add(String name, Variable variable, Map<String, Variable> variables) {
        String distinct = Names.distinct(name, Integer.MAX_VALUE, variables::containsKey);
        variables.put(distinct, variable);
        return "{" + distinct + "}";
    }
}
