package topo.base.text;

import java.util.regex.Pattern;

/** Puts other people's text into Markdown so that it stays text: it opens no block, tag, link or table cell. */
public final class Markdown {
    private static final Pattern ORDERED_ITEM = Pattern.compile("^(\\d{1,9})([.)])(?= |$)");

    private Markdown() {}

    /** One line, safe at the start of a line, inside one and in a table cell. Simple code spans stay code. */
    public static String text(String raw) {
        String line = Prose.oneLine(raw);
        StringBuilder safe = new StringBuilder(line.length() + 8);
        int at = 0;
        while (at < line.length()) {
            int end = codeSpanEnd(line, at);
            if (end > 0) {
                safe.append(line, at, end);
                at = end;
            } else {
                char c = line.charAt(at);
                if (c == '<') {
                    safe.append("&lt;");
                } else {
                    (isSyntax(line, at) ? safe.append('\\') : safe).append(c);
                }
                at++;
            }
        }
        return !line.isEmpty() && Character.isDigit(line.charAt(0))
                ? ORDERED_ITEM.matcher(safe).replaceFirst("$1\\\\$2")
                : safe.toString();
    }

    /** A code span, for use outside tables. */
    public static String code(String raw) {
        String line = Prose.oneLine(raw);
        String ticks = "`".repeat(longestRunOfTicks(line) + 1);
        String pad = line.isEmpty() || line.indexOf('`') >= 0 ? " " : "";
        return ticks + pad + line + pad + ticks;
    }

    /** A code span for a table cell, where a bar ends the cell even inside code. */
    public static String cellCode(String raw) {
        return raw.contains("\\|") ? text(raw) : code(raw).replace("|", "\\|");
    }

    /** A fenced block that its content cannot close. */
    public static String block(String language, String raw) {
        String content = language.equals("json") ? Controls.escaped(raw) : Controls.removed(raw);
        String fence = "`".repeat(Math.max(3, longestRunOfTicks(content) + 1));
        return fence + language + "\n" + content.stripTrailing() + "\n" + fence;
    }

    /** The words of a quoted Mermaid label, with all punctuation that could end it as an entity. */
    public static String mermaid(String raw) {
        StringBuilder safe = new StringBuilder();
        Prose.oneLine(raw).codePoints().forEach(c -> {
            if ("\"#&<>`%\\|[];".indexOf(c) >= 0) {
                safe.append('#').append(c).append(';');
            } else {
                safe.appendCodePoint(c);
            }
        });
        return safe.toString();
    }

    private static int codeSpanEnd(String line, int at) {
        if (line.charAt(at) != '`' || (at > 0 && line.charAt(at - 1) == '`')) {
            return -1;
        }
        int close = line.indexOf('`', at + 1);
        if (close < at + 2 || line.startsWith("`", close + 1)) {
            return -1;
        }
        String code = line.substring(at, close);
        return code.indexOf('|') < 0 && code.indexOf('<') < 0 ? close + 1 : -1;
    }

    private static boolean isSyntax(String line, int at) {
        return switch (line.charAt(at)) {
            case '\\', '`', '*', '|', '~' -> true;
            case '#', '>', '-', '+', '=', '[' -> at == 0;
            case '(' -> at > 0 && line.charAt(at - 1) == ']';
            case '_' ->
                at == 0
                        || at + 1 == line.length()
                        || !Character.isLetterOrDigit(line.charAt(at - 1))
                        || !Character.isLetterOrDigit(line.charAt(at + 1));
            default -> false;
        };
    }

    private static int longestRunOfTicks(String text) {
        int longest = 0;
        int run = 0;
        for (int i = 0; i < text.length(); i++) {
            run = text.charAt(i) == '`' ? run + 1 : 0;
            longest = Math.max(longest, run);
        }
        return longest;
    }
}
