package topo.pages.page;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.regex.Pattern;
import topo.base.Json;
import topo.base.Limits;

/**
 * Reads JSON as docs and scripts write it, which no JSON parser takes: with ellipses, comments, missing commas, bare
 * keys and placeholders such as {@code <user id>}. A placeholder becomes a POJO node that holds its text.
 */
public final class LooseJson {
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,99})(\\.\\d{1,99})?([eE][-+]?\\d{1,3})?");
    private static final Pattern NAMED_GAP = Pattern.compile("\\[(?!true|false|null)\\p{L}[\\p{L}\\d _-]*+]");
    private static final String ESCAPES = "ntrbf";
    private static final String ESCAPED = "\n\t\r\b\f";

    private final String text;
    private int at;

    private LooseJson(String text, int at) {
        this.text = text;
        this.at = at;
    }

    /** The value that starts at an offset. What follows it is ignored, and what is cut short is closed. */
    public static JsonNode read(String text, int offset) {
        return new LooseJson(text, offset).value(0);
    }

    private JsonNode value(int depth) {
        skip("");
        char c = peek();
        if (depth >= Limits.NESTING) {
            at = text.length();
            return Json.NODES.nullNode();
        }
        if (c == '{') {
            return object(depth);
        }
        if (c == '[' && !NAMED_GAP.matcher(text).region(at, text.length()).lookingAt()) {
            return array(depth);
        }
        if (isQuote(c)) {
            return Json.NODES.textNode(string());
        }
        String word = until(c == '[' ? "]" : ",}]\n");
        return scalar(word.contains("[") && peek() == ']' ? word + next() : word);
    }

    private ObjectNode object(int depth) {
        ObjectNode object = Json.object();
        at++;
        while (more()) {
            String key = isQuote(peek()) ? string() : until(":,{}[]\n");
            skip("?");
            if (peek() == ':') {
                at++;
                object.set(key.replaceFirst("\\?$", ""), value(depth + 1));
            } else if (peek() == '{' || peek() == '[') {
                value(depth + 1);
            }
        }
        return object;
    }

    private ArrayNode array(int depth) {
        ArrayNode array = Json.array();
        at++;
        while (more()) {
            array.add(value(depth + 1));
        }
        return array;
    }

    /** Moves to the next member, or past the closing bracket. */
    private boolean more() {
        skip(",.…");
        if (peek() == '}' || peek() == ']') {
            at++;
            return false;
        }
        return at < text.length();
    }

    private static JsonNode scalar(String written) {
        String word = written.replaceFirst("\\s(//|#|/\\*).*", "").strip();
        return switch (word) {
            case "true", "True", "!0" -> Json.NODES.booleanNode(true);
            case "false", "False", "!1" -> Json.NODES.booleanNode(false);
            case "null", "None" -> Json.NODES.nullNode();
            default -> NUMBER.matcher(word).matches() ? Json.parse(word, "a number") : Json.NODES.pojoNode(word);
        };
    }

    private String string() {
        char quote = text.charAt(at++);
        StringBuilder value = new StringBuilder();
        while (at < text.length() && peek() != quote && (peek() != '\n' || quote == '`')) {
            char c = text.charAt(at++);
            value.append(c == '\\' ? escape() : c);
        }
        next();
        return value.toString();
    }

    private char escape() {
        char c = peek();
        next();
        if (c == 'u' && at + 4 <= text.length() && text.substring(at, at + 4).matches("\\p{XDigit}+")) {
            at += 4;
            return (char) Integer.parseInt(text, at - 4, at, 16);
        }
        return ESCAPES.indexOf(c) < 0 ? c : ESCAPED.charAt(ESCAPES.indexOf(c));
    }

    private void skip(String also) {
        while (at < text.length()) {
            if (text.startsWith("//", at) || peek() == '#') {
                until("\n");
            } else if (text.startsWith("/*", at)) {
                int end = text.indexOf("*/", at);
                at = end < 0 ? text.length() : end + 2;
            } else if (Character.isWhitespace(peek()) || also.indexOf(peek()) >= 0) {
                at++;
            } else {
                return;
            }
        }
    }

    private String until(String stops) {
        int start = at;
        while (at < text.length() && stops.indexOf(peek()) < 0) {
            at++;
        }
        return text.substring(start, at).strip();
    }

    private String next() {
        return at < text.length() ? String.valueOf(text.charAt(at++)) : "";
    }

    private char peek() {
        return at < text.length() ? text.charAt(at) : '\0';
    }

    private static boolean isQuote(char c) {
        return c == '"' || c == '\'' || c == '`';
    }
}
