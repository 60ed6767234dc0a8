package topo.runtime.result;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import topo.base.Json;

/** Puts its variable for each credential that an API echoes: plain, in base64, or escaped for a URL, JSON or HTML. */
public final class Redaction {
    /** A shorter secret, such as the password {@code x}, is hidden only where it is a word of its own. */
    private static final int DISTINCTIVE = 8;

    private static final Map<Integer, String> OTHER_SPELLINGS = Map.of(
            (int) ' ', "|\\+", (int) '&', "|&amp;", (int) '<', "|&lt;", (int) '>', "|&gt;", (int) '"', "|&quot;");

    private final List<String> standIns = new ArrayList<>();
    private final Pattern pattern;

    /** Takes each secret with what stands for it. */
    public Redaction(Map<String, String> hidden) {
        List<String> groups = new ArrayList<>();
        hidden.keySet().stream()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .forEach(secret -> {
                    groups.add("(" + spellings(secret) + ")");
                    standIns.add(hidden.get(secret));
                });
        pattern = Pattern.compile(String.join("|", groups));
    }

    public String of(String text) {
        return standIns.isEmpty()
                ? text
                : pattern.matcher(text).replaceAll(match -> {
                    int group = 1;
                    while (match.group(group) == null) {
                        group++;
                    }
                    return Matcher.quoteReplacement(standIns.get(group - 1));
                });
    }

    public JsonNode of(JsonNode value) {
        if (standIns.isEmpty()) {
            return value;
        }
        if (value.isObject()) {
            ObjectNode object = Json.object();
            value.forEachEntry((key, field) -> object.set(of(key), of(field)));
            return object;
        }
        if (value.isArray()) {
            ArrayNode items = Json.array();
            value.forEach(item -> items.add(of(item)));
            return items;
        }
        String text = of(value.asText());
        return text.equals(value.asText()) ? value : Json.NODES.textNode(text);
    }

    boolean findsIn(byte[] bytes) {
        return !standIns.isEmpty() && pattern.matcher(new String(bytes, UTF_8)).find();
    }

    private static String spellings(String secret) {
        if (secret.length() < DISTINCTIVE) {
            return "(?:(?<![A-Za-z0-9])|(?<=%\\p{XDigit}{2}))" + escapable(secret) + "(?![A-Za-z0-9])";
        }
        return escapable(secret) + "|"
                + escapable(Base64.getEncoder().withoutPadding().encodeToString(secret.getBytes(UTF_8)));
    }

    /** Letters and digits are never escaped, which keeps the pattern of a long token flat. */
    private static String escapable(String text) {
        return text.codePoints()
                .mapToObj(c -> c < 128 && Character.isLetterOrDigit(c) ? Character.toString(c) : escapes(c))
                .collect(Collectors.joining());
    }

    private static String escapes(int c) {
        String itself = Character.toString(c);
        String percent = HexFormat.of().withPrefix("%(?:25)?").formatHex(itself.getBytes(UTF_8));
        return "(?i:" + percent + "|\\\\u%04x|&#0*%d;|&#x0*%x;".formatted(c, c, c) + OTHER_SPELLINGS.getOrDefault(c, "")
                + "|\\\\?" + Pattern.quote(itself) + ")";
    }
}
