package topo.code.model;

import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The text of string literals, and small helpers for text. */
public final class Strings {

    private static final Pattern RAW = Pattern.compile("(?s)`(.*)`|r(#*)\"(.*)\"\\2");
    private static final Pattern ESCAPE = Pattern.compile("(?s)\\\\(?:u\\{?(\\p{XDigit}{4})}?|\\n\\s*|(.))");

    private Strings() {}

    /** The value of a literal of Go, Java or Rust: quoted, raw, or a text block. */
    public static String unquote(String literal) {
        Matcher raw = RAW.matcher(literal);
        if (raw.matches()) {
            return raw.group(1) == null ? raw.group(3) : raw.group(1);
        }
        String inside = literal.startsWith("\"\"\"") && literal.length() >= 6
                ? literal.substring(3, literal.length() - 3).stripIndent().stripLeading()
                : literal.substring(
                        Math.min(1, literal.length()), Math.max(Math.min(1, literal.length()), literal.length() - 1));
        return ESCAPE.matcher(inside).replaceAll(escape -> Matcher.quoteReplacement(unescape(escape)));
    }

    /** The first of the texts that is not empty, or "". */
    public static String first(String... texts) {
        return Stream.of(texts).filter(text -> !text.isEmpty()).findFirst().orElse("");
    }

    /** A set from words with white space between them. */
    public static Set<String> words(String spaced) {
        return Set.copyOf(List.of(spaced.strip().split("\\s+")));
    }

    private static String unescape(MatchResult escape) {
        if (escape.group(1) != null) {
            return Character.toString(Integer.parseInt(escape.group(1), 16));
        }
        return escape.group(2) == null
                ? ""
                : switch (escape.group(2)) {
                    case "n" -> "\n";
                    case "t" -> "\t";
                    case "r" -> "";
                    default -> escape.group(2);
                };
    }
}
