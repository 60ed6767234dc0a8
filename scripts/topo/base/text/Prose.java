package topo.base.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns descriptions written in Markdown or HTML into plain, short text. */
public final class Prose {
    /** No document keeps more of one description than this, and it bounds the work of each pattern. */
    private static final int LONGEST = 6_000;

    private static final Pattern LINK =
            Pattern.compile("!?\\[([^\\[\\]]*+)]\\((?:[^()\\s]++|\\([^()]*+\\))*+[^()]*+\\)");
    private static final Pattern BLOCK_TAG =
            Pattern.compile("(?i)</?(?:p|br|div|ul|ol|li|h[1-6]|table|tr|td|th|dl|dt|dd|note|important)\\b[^<>]*+>");
    private static final Pattern INLINE_TAG = Pattern.compile(
            "(?i)</?(?:a|b|i|em|strong|code|span|pre|sup|sub|tt|img|thead|tbody|fullname|font)(?:\\s[^<>]*+)?/?>");
    private static final Pattern LINE_MARK =
            Pattern.compile("(?m)^[ \\t]*+(?:>[ \\t]*+)*+(?:#{1,6} |\\[![A-Z]++]|`{3,}\\w*+)?");
    private static final Pattern URL = Pattern.compile("\\s?\\(?<?https?://[^\\s)>]*[^\\s)>.,]>?\\)?");
    private static final Set<String> ABBREVIATIONS = Set.of("e.g", "i.e", "eg", "ie", "vs", "ex", "approx", "incl");

    private Prose() {}

    /** One line without markup. Links keep their words, and code keeps its backticks. */
    public static String plain(String marked) {
        String text = marked.length() > LONGEST ? marked.substring(0, LONGEST) + "…" : marked;
        if (text.indexOf('<') >= 0) {
            text = INLINE_TAG
                    .matcher(BLOCK_TAG.matcher(text.replace("<sup>", "^")).replaceAll(" "))
                    .replaceAll("");
        }
        if (text.contains("](")) {
            text = LINK.matcher(text).replaceAll("$1");
        }
        if (text.indexOf('>') >= 0 || text.indexOf('#') >= 0 || text.contains("```")) {
            text = LINE_MARK.matcher(text).replaceAll("");
        }
        if (text.indexOf('&') >= 0) {
            text = text.replace("&nbsp;", " ")
                    .replace("&quot;", "\"")
                    .replace("&#39;", "'")
                    .replace("&lt;", "<")
                    .replace("&gt;", ">")
                    .replace("&amp;", "&");
        }
        return oneLine(text.replace("**", ""));
    }

    /** Without {@link Controls}, and with one space for every run of white space. */
    public static String oneLine(String raw) {
        if (isOneAsciiLine(raw)) {
            return raw;
        }
        String text = Controls.removed(raw);
        StringBuilder line = new StringBuilder(text.length());
        boolean gap = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c <= ' ' || (c > '~' && Character.isSpaceChar(c))) {
                gap = !line.isEmpty();
            } else {
                (gap ? line.append(' ') : line).append(c);
                gap = false;
            }
        }
        return line.toString();
    }

    /** The plain sentences of a description, without backticks or addresses. */
    public static List<String> sentences(String marked) {
        String text = plain(marked).replace("`", "");
        if (text.contains("://")) {
            // An address that shows a value's form stays; one that only points to more reading goes.
            text = URL.matcher(text)
                    .replaceAll(url -> url.group().contains("example") ? Matcher.quoteReplacement(url.group()) : "");
        }
        List<String> sentences = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            if (i + 1 == text.length() || endsSentence(text, i)) {
                sentences.add(text.substring(start, i + 1).strip());
                start = i + 1;
            }
        }
        return sentences;
    }

    /** The first plain sentence, within a length. */
    public static String firstSentence(String marked, int length) {
        List<String> sentences = sentences(marked);
        return sentences.isEmpty() ? "" : cut(sentences.get(0), length);
    }

    /** The text within a length, cut between words and marked with an ellipsis. */
    public static String cut(String text, int length) {
        if (text.length() <= length) {
            return text;
        }
        int gap = text.lastIndexOf(' ', length - 1);
        int end = gap > length / 2 ? gap : length - 1;
        return text.substring(0, Character.isLowSurrogate(text.charAt(end)) ? end - 1 : end) + "…";
    }

    /** The text with a full stop, unless it is empty or has its own ending. */
    public static String stopped(String text) {
        return text.isEmpty() || ".!?…。".indexOf(text.charAt(text.length() - 1)) >= 0 ? text : text + ".";
    }

    public static String unstopped(String text) {
        return text.endsWith(".") || text.endsWith(":") ? text.substring(0, text.length() - 1) : text;
    }

    /** {@code 1 tool}, {@code 1,234 tools}, {@code 2 capabilities}. */
    public static String count(long number, String noun) {
        String plural = noun.endsWith("y") ? noun.substring(0, noun.length() - 1) + "ies" : noun + "s";
        return number(number) + " " + (number == 1 ? noun : plural);
    }

    public static String number(long number) {
        return Math.abs(number) < 1000
                ? Long.toString(number)
                : number(number / 1000) + ","
                        + Long.toString(1000 + Math.abs(number % 1000)).substring(1);
    }

    /** The first few items, and how many more there are. */
    public static String some(Collection<String> items, int most) {
        String shown = String.join(", ", items.stream().limit(most).toList());
        return items.size() <= most ? shown : shown + " and " + number(items.size() - most) + " more";
    }

    /** Most texts are, and need no copy. */
    private static boolean isOneAsciiLine(String text) {
        char before = ' ';
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~' || (c == ' ' && before == ' ')) {
                return false;
            }
            before = c;
        }
        return before != ' ';
    }

    private static boolean endsSentence(String text, int i) {
        char c = text.charAt(i);
        if (c == '。') {
            return true;
        }
        if ((c != '.' && c != '!' && c != '?') || text.charAt(i + 1) != ' ') {
            return false;
        }
        String word = text.substring(text.lastIndexOf(' ', i) + 1, i).replace("(", "");
        return !ABBREVIATIONS.contains(word) && !word.equals("E.g");
    }
}
