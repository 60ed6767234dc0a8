package topo.code.syntax;

import java.util.Arrays;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The text that a grammar is given in a file's place. It has the same length and shape but is all ASCII, so the
 * parser's byte offsets are offsets into the real text.
 */
final class StandIn {
    private static final Pattern R_RAW_STRING = Pattern.compile("(?<![\\w.\"'\\\\])[rR]([\"'])(-*)([(\\[{])");

    private static final Map<Language, Pattern> MISREAD_KEYWORDS = Map.of(
            Language.GO, Pattern.compile("\\bnew(?=\\((?![\\w.*]+[)\\[]|\\[|struct|chan|func|interface))"),
            Language.RUST, Pattern.compile("(?<=&)raw\\b(?! const| mut)"));

    private StandIn() {}

    static String of(SourceFile file) {
        char[] text = file.text().toCharArray();
        for (int at = 0; at < text.length; at++) {
            char c = text[at];
            if (Character.isHighSurrogate(c) && at > 0 && at + 2 < text.length && isQuoted(text, at)) {
                // A character literal must stay one character.
                text[at] = '\\';
                text[at + 1] = 'n';
            } else if (c == 0 || c > '~') {
                text[at] = c == 0 || Character.isSpaceChar(c) ? ' ' : 'z';
            }
        }
        if (file.language() == Language.R) {
            hideRawStrings(file.text(), text);
        }
        hideKeywords(file, text);
        return new String(text);
    }

    /** Go's {@code new(value)} and a Rust variable in {@code &raw} are shown as the plain names that they are. */
    private static void hideKeywords(SourceFile file, char[] text) {
        Pattern keywords = MISREAD_KEYWORDS.get(file.language());
        if (keywords != null && file.text().contains(file.language() == Language.GO ? "new(" : "&raw")) {
            keywords.matcher(file.text()).results().forEach(keyword -> text[keyword.start()] = 'z');
        }
    }

    private static boolean isQuoted(char[] text, int pair) {
        return text[pair - 1] == '\'' && text[pair + 2] == '\'';
    }

    /** The R grammar does not know {@code r"(...)"}, so it is shown a plain string of that length. */
    private static void hideRawStrings(String real, char[] text) {
        Matcher opening = R_RAW_STRING.matcher(real);
        int from = 0;
        while (opening.find(from)) {
            String closing = ")]}".charAt("([{".indexOf(opening.group(3))) + opening.group(2) + opening.group(1);
            int close = real.indexOf(closing, opening.end());
            from = opening.end();
            if (close >= 0 && isInCode(text, real.lastIndexOf('\n', opening.start()) + 1, opening.start())) {
                from = close + closing.length();
                Arrays.fill(text, opening.start(), from, 'z');
                text[opening.start()] = '"';
                text[from - 1] = '"';
            }
        }
    }

    /** Whether no string or comment is open at an offset, judging by its line alone. */
    private static boolean isInCode(char[] text, int lineStart, int offset) {
        char quote = 0;
        for (int at = lineStart; at < offset; at++) {
            if (quote == 0 && text[at] == '#') {
                return false;
            }
            if (text[at] == quote && text[at - 1] != '\\') {
                quote = 0;
            } else if (quote == 0 && (text[at] == '"' || text[at] == '\'')) {
                quote = text[at];
            }
        }
        return quote == 0;
    }
}
