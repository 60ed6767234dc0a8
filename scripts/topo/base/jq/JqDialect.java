package topo.base.jq;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Rewrites today's jq into the dialect that jackson-jq parses to the same meaning. Lines stay where they are. */
final class JqDialect {
    private final JqTokens tokens;
    private final String[] texts;
    private final Deque<Boolean> hasElse = new ArrayDeque<>();

    private JqDialect(String expression) {
        tokens = new JqTokens(expression);
        texts = IntStream.range(0, tokens.size()).mapToObj(this::spelled).toArray(String[]::new);
    }

    static String of(String expression) {
        return new JqDialect(expression).bracketed();
    }

    /** The dialect has no variable that is named like a keyword, as a step "label" is. */
    static String variable(String name) {
        return JqTokens.KEYWORDS.contains(name) ? "_" + name + "_" : name;
    }

    private String spelled(int at) {
        String text = tokens.text(at);
        if (text.startsWith("$")) {
            boolean bareKey = tokens.isKey(at) && !tokens.text(at + 1).equals(":");
            String variable = "$" + variable(text.substring(1));
            return bareKey
                    ? "\"" + text.substring(1) + "\": " + variable
                    : tokens.isKey(at) ? "(" + variable + ")" : variable;
        }
        if (tokens.isKey(at)) {
            return text;
        }
        if (text.equals("if") || (text.equals("else") && hasElse.poll() != null)) {
            hasElse.push(text.equals("else"));
        }
        boolean needless = text.equals(",")
                ? tokens.text(at + 1).equals("}")
                : text.equals(".")
                        && tokens.text(at + 1).equals("[")
                        && tokens.text(at - 1).matches("(?s)[.$].+|[])?]|.*\"");
        return needless ? "" : text.equals("end") && Boolean.FALSE.equals(hasElse.poll()) ? "else . end" : text;
    }

    private String bracketed() {
        // The dialect ends a field's value at its first closing parenthesis.
        tokens.find(":")
                .filter(at -> tokens.isInObject(at) && tokens.text(at + 1).equals("("))
                .forEach(at -> enclose("", at + 1, tokens.seek(at, 1, ",")));
        // Its try takes all that follows, and so would swallow the error of a later guard.
        tokens.find("try").forEach(at -> {
            int end = termEnd(at);
            enclose(JqFunctions.APART, at, tokens.text(end).equals("catch") ? termEnd(end) : end);
        });
        tokens.find("\\?")
                .filter(at -> tokens.text(at - 1).matches("\\)|" + JqTokens.NAME))
                .forEach(at -> {
                    int start = tokens.text(at - 1).equals(")") ? tokens.seek(at, -1, "\\(") : at - 1;
                    boolean named = tokens.text(start - 1).matches(JqTokens.NAME)
                            && !JqTokens.KEYWORDS.contains(tokens.text(start - 1));
                    enclose(JqFunctions.APART, named ? start - 1 : start, at + 1);
                });
        // Its "as" binds all that commas join before it, where jq binds only the last.
        tokens.find("as").filter(at -> !tokens.isInObject(at)).forEach(at -> {
            if (tokens.text(tokens.seek(at, -1, "[,|;:]|if|then|elif|else|reduce|foreach"))
                    .equals(",")) {
                throw new JqError("an `as` follows a comma, so it is not plain what it binds. Add parentheses", false);
            }
        });
        return IntStream.range(0, texts.length)
                .mapToObj(at -> tokens.gap(at) + texts[at])
                .collect(Collectors.joining());
    }

    /** What follows the term after a keyword. */
    private int termEnd(int keyword) {
        int first = keyword + 1;
        if (tokens.text(first).matches("if|try|reduce|foreach")) {
            throw new JqError(
                    "the `" + tokens.text(first) + "` after `" + tokens.text(keyword) + "` needs parentheses around it",
                    false);
        }
        return tokens.depth(first) < tokens.depth(keyword)
                ? first
                : tokens.seek(first, 1, "[-+*/%|,;=!<>]|catch|as|and|or|then|elif|else|end");
    }

    private void enclose(String function, int first, int after) {
        texts[first] = " " + function + "(" + texts[first];
        texts[after - 1] += ")";
    }
}
