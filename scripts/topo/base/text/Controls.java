package topo.base.text;

import java.util.HexFormat;
import java.util.regex.Pattern;

/**
 * The characters with which other people's text could steer a terminal or reorder what a reader sees: escape codes,
 * other control characters but the tab and the line feed, and the bidirectional controls.
 */
public final class Controls {
    /** A terminal's commands with their arguments, such as those that set a colour or a window's title. */
    private static final Pattern ESCAPE_CODE =
            Pattern.compile("(?:\\e\\[|\\x9B)[0-?]*+[ -/]*+[@-~]|\\e][^\\a\\e\\n]*+(?:\\a|\\e\\\\)");

    private Controls() {}

    /** For text that is read. A control character may have parted two words, so it leaves a space. */
    public static String removed(String text) {
        if (!areIn(text)) {
            return text;
        }
        StringBuilder rest = new StringBuilder();
        for (char c : ESCAPE_CODE.matcher(text).replaceAll("").toCharArray()) {
            if (!isBidirectional(c)) {
                rest.append(isControl(c) ? ' ' : c);
            }
        }
        return rest.toString();
    }

    /** For JSON or YAML, whose values must stay exact: each is spelled out as an escape. */
    public static String escaped(String data) {
        if (!areIn(data)) {
            return data;
        }
        StringBuilder spelled = new StringBuilder();
        for (int i = 0; i < data.length(); i++) {
            char c = data.charAt(i);
            if (isControl(c)) {
                spelled.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                spelled.append(c);
            }
        }
        return spelled.toString();
    }

    private static boolean areIn(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (isControl(text.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    public static boolean isControl(char c) {
        return c < ' ' ? c != '\n' && c != '\t' : c > '~' && (Character.isISOControl(c) || isBidirectional(c));
    }

    private static boolean isBidirectional(char c) {
        return c == 0x061C
                || c == 0x200E
                || c == 0x200F
                || (c >= 0x202A && c <= 0x202E)
                || (c >= 0x2066 && c <= 0x2069);
    }
}
