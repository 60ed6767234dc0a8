package topo.tools.schema;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Rewrites a regular expression for ECMAScript's Unicode mode, the dialect of JSON Schema, where that is safe. */
final class Patterns {
    private static final String SYNTAX = "^$\\.*+?()[]{}|/";
    private static final String CLASSES = "dDwWsS";
    private static final Pattern ESCAPE = Pattern.compile(
            "\\\\([dDwWsSnrtf]|u\\p{XDigit}{4}|x\\p{XDigit}{2}|[pP]\\{(L[lutmo]?|M[nce]?|N[dlo]?|[PS]|Z[slp]?|Cc?)})");
    private static final Pattern GROUP = Pattern.compile("\\((\\?:|\\?P?<[A-Za-z_]\\w*>|\\?<?[=!]|(?!\\?))");
    private static final Pattern COUNT = Pattern.compile("([*+?]|\\{\\d{1,9}(,\\d{0,9})?})\\??");

    private final String source;
    private final StringBuilder out = new StringBuilder();
    /** For each open group, whether it only looks around: those take no count. */
    private final StringBuilder groups = new StringBuilder();

    private int at;
    private boolean countable;

    private Patterns(String source) {
        this.source = source;
    }

    /** Empty for a pattern that has no such form with the same meaning. */
    static Optional<String> portable(String pattern) {
        // A literal with its slashes was meant for another reader, and as a pattern it matches nothing.
        if (pattern.matches("(?s)/\\^.*/[a-z]*")) {
            return Optional.empty();
        }
        Patterns rewriter = new Patterns(pattern);
        while (rewriter.at < pattern.length()) {
            if (!rewriter.step()) {
                return Optional.empty();
            }
        }
        try {
            Pattern.compile(rewriter.out.toString());
            return Optional.of(rewriter.out.toString());
        } catch (PatternSyntaxException e) {
            return Optional.empty();
        }
    }

    private boolean step() {
        char c = source.charAt(at);
        String count = "*+?{".indexOf(c) < 0 ? "" : matched(COUNT);
        if (!count.isEmpty()) {
            return countable && take(count.length(), count, false);
        }
        return switch (c) {
            case '\\' -> anchor() || escape(false);
            case '[' -> characterClass();
            case '(' -> openGroup();
            case ')' -> closeGroup();
            case '^', '$', '|' -> take(1, String.valueOf(c), false);
            case '{', '}', ']' -> !source.startsWith("{,", at) && take(1, "\\" + c, true);
            default -> take(1, String.valueOf(c), true);
        };
    }

    private boolean anchor() {
        return switch (at + 1 < source.length() ? source.charAt(at + 1) : ' ') {
            case 'A' -> take(2, "^", false);
            case 'z', 'Z' -> take(2, "$", false);
            case 'b', 'B' -> take(2, source.substring(at, at + 2), false);
            default -> false;
        };
    }

    private boolean escape(boolean inClass) {
        String known = matched(ESCAPE);
        if (!known.isEmpty()) {
            return take(known.length(), known, true);
        }
        if (at + 1 == source.length() || Character.isLetterOrDigit(source.charAt(at + 1))) {
            return false;
        }
        char c = source.charAt(at + 1);
        boolean needed = SYNTAX.indexOf(c) >= 0 || (inClass && c == '-');
        return take(2, (needed ? "\\" : "") + c, true);
    }

    private boolean characterClass() {
        int opening = source.startsWith("[^", at) ? 2 : 1;
        take(opening, source.substring(at, at + opening), true);
        int first = at;
        boolean afterSet = false;
        while (at < source.length() && source.charAt(at) != ']') {
            char c = source.charAt(at);
            boolean isSet = isSet(at);
            if (c == '[' || source.startsWith("&&", at) || (c == '\\' && !escape(true))) {
                return false;
            }
            if (c != '\\') {
                // Beside a set such as \w, other dialects read a hyphen as itself.
                take(1, c == '-' && (afterSet || isSet(at + 1)) ? "\\-" : String.valueOf(c), true);
            }
            afterSet = isSet;
        }
        return at > first && at < source.length() && take(1, "]", true);
    }

    private boolean isSet(int index) {
        return index + 1 < source.length()
                && source.charAt(index) == '\\'
                && (CLASSES + "pP").indexOf(source.charAt(index + 1)) >= 0;
    }

    private boolean openGroup() {
        String opening = matched(GROUP);
        groups.append(opening.endsWith("=") || opening.endsWith("!") ? 'y' : 'n');
        return !opening.isEmpty() && take(opening.length(), opening.endsWith(">") ? "(" : opening, false);
    }

    private boolean closeGroup() {
        if (groups.isEmpty()) {
            return false;
        }
        boolean looks = groups.charAt(groups.length() - 1) == 'y';
        groups.setLength(groups.length() - 1);
        return take(1, ")", !looks);
    }

    private String matched(Pattern pattern) {
        Matcher matcher = pattern.matcher(source).region(at, source.length());
        return matcher.lookingAt() ? matcher.group() : "";
    }

    private boolean take(int length, String written, boolean takesCount) {
        at += length;
        out.append(written);
        countable = takesCount;
        return true;
    }
}
