package topo.code.rust.macros;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A word, a literal, one mark, or a group in brackets, whose text is the opening one.
 *
 * @param spaced whether space comes before it, which tells {@code = >} from {@code =>}
 */
record Token(String text, boolean spaced, List<Token> inside) {
    static final Token NONE = new Token("", false, List.of());

    private static final String OPENING = "([{";
    private static final String CLOSING = ")]}";
    private static final Pattern NEXT =
            Pattern.compile("""
                (?<space> (?: \\s++ | //[^\\n]*+ | /\\*.*?\\*/ )*+ )
                (?<text> [bc]?r(?<marks>\\#*+)".*?"\\k<marks>
                    | [bc]?"(?:[^"\\\\]++|\\\\.)*+"
                    | b?'(?:\\\\.[^']*+|[^'\\\\])'
                    | (?:'|r\\#)?\\w++
                    | \\S )
                """, Pattern.COMMENTS | Pattern.DOTALL | Pattern.UNICODE_CHARACTER_CLASS);

    /** The tokens of some code, without its comments. */
    static List<Token> read(String code) {
        return read(NEXT.matcher(code));
    }

    static Token at(List<Token> tokens, int position) {
        return position >= 0 && position < tokens.size() ? tokens.get(position) : NONE;
    }

    /** Code on one line. */
    static String write(List<Token> tokens) {
        StringBuilder code = new StringBuilder();
        for (Token token : tokens) {
            boolean isMark = token.text.length() == 1 && !isLetter(token.text.charAt(0));
            boolean merges = !code.isEmpty() && isLetter(code.charAt(code.length() - 1)) && !isMark;
            code.append(token.spaced || merges ? " " : "").append(token.text.replace("\n", "\\n"));
            if (token.isGroup()) {
                code.append(write(token.inside)).append(CLOSING.charAt(OPENING.indexOf(token.text)));
            }
        }
        return code.toString();
    }

    boolean is(String... texts) {
        return List.of(texts).contains(text);
    }

    boolean isGroup() {
        return is("(", "[", "{");
    }

    boolean isLiteral() {
        return text.matches("(?s)\\d.*|.+[\"'#]|true|false");
    }

    boolean isName() {
        return !text.isEmpty() && isLetter(text.charAt(0)) && !isLiteral();
    }

    Token holding(List<Token> tokens) {
        return new Token(text, spaced, tokens);
    }

    private static boolean isLetter(char c) {
        return c == '_' || Character.isLetterOrDigit(c);
    }

    private static List<Token> read(Matcher next) {
        List<Token> tokens = new ArrayList<>();
        while (next.lookingAt()) {
            String text = next.group("text");
            boolean spaced = next.end("space") > next.start("space");
            next.region(next.end(), next.regionEnd());
            if (CLOSING.contains(text)) {
                break;
            }
            tokens.add(new Token(text, spaced, OPENING.contains(text) ? read(next) : List.of()));
        }
        return tokens;
    }
}
