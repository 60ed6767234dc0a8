package topo.base.jq;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import topo.base.text.Names;

/** An expression, cut into tokens that are known by their position. */
final class JqTokens {
    static final String NAME = "[A-Za-z_][A-Za-z0-9_]*+";
    static final Set<String> KEYWORDS = Set.copyOf(
            Names.words("if then elif else end as def reduce foreach try catch label break and or import include module"
                    + " true false null"));

    private static final String TEXT = "(?:[^\"\\\\]++|\\\\[^(])*+(?:\"|\\\\\\(|\\z)";
    private static final Pattern TOKEN =
            Pattern.compile("\"" + TEXT + "|[$.@]?" + NAME + "|\\d[\\d.]*+(?:[eE][-+]?\\d+)?|\\.\\.|[^\\s#]");
    private static final Pattern REST_OF_TEXT = Pattern.compile("\\)" + TEXT);
    private static final Pattern GAP = Pattern.compile("(?:\\s++|#.*+)*+");

    /**
     * One token. A text with interpolations is several: each piece opens or closes like a bracket.
     *
     * @param gap the space and comments before it
     * @param within the bracket that it stands in, or "" at the top
     */
    private record Token(String gap, String text, int depth, String within) {}

    private final List<Token> tokens = new ArrayList<>();

    JqTokens(String source) {
        Deque<String> open = new ArrayDeque<>();
        Matcher gap = GAP.matcher(source);
        int at = 0;
        while (gap.region(at, source.length()).lookingAt() && gap.end() < source.length()) {
            at = gap.end();
            boolean resumes = source.charAt(at) == ')' && "\"".equals(open.peek());
            Matcher token = (resumes ? REST_OF_TEXT : TOKEN).matcher(source).region(at, source.length());
            String text = token.lookingAt() ? token.group() : source.substring(at);
            if (")]}".contains(text.substring(0, 1))) {
                open.poll();
            }
            tokens.add(new Token(gap.group(), text, open.size(), open.isEmpty() ? "" : open.getFirst()));
            if (text.endsWith("\\(") || text.matches("[(\\[{]")) {
                open.push(text.length() > 1 ? "\"" : text);
            }
            at += text.length();
        }
    }

    int size() {
        return tokens.size();
    }

    /** Empty beyond either end. */
    String text(int at) {
        return at < 0 || at >= tokens.size() ? "" : tokens.get(at).text();
    }

    String gap(int at) {
        return tokens.get(at).gap();
    }

    /** How many brackets are open around it; -1 beyond either end. */
    int depth(int at) {
        return at < 0 || at >= tokens.size() ? -1 : tokens.get(at).depth();
    }

    boolean isInObject(int at) {
        return tokens.get(at).within().equals("{");
    }

    boolean isKey(int at) {
        return isInObject(at) && text(at - 1).matches("[{,]");
    }

    /** The positions of the tokens that match, apart from the keys of objects. */
    Stream<Integer> find(String regex) {
        return IntStream.range(0, size())
                .filter(at -> text(at).matches(regex) && (text(at).startsWith("$") || !isKey(at)))
                .boxed();
    }

    /** Going from a token in steps of 1 or -1, the first that matches in the same brackets, or the first outside. */
    int seek(int from, int step, String regex) {
        int at = from + step;
        while (depth(at) > depth(from) || (depth(at) == depth(from) && !text(at).matches(regex))) {
            at += step;
        }
        return at;
    }
}
