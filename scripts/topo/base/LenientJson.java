package topo.base;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads JSON as models and people type it: in a Markdown fence, with comments, trailing commas, single quotes, bare
 * keys, line breaks in texts, or Python's constants. Only what has one meaning is forgiven.
 */
public final class LenientJson {
    private static final JsonFactory FACTORY = Json.FACTORY
            .copy()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS.mappedFeature())
            .enable(JsonReadFeature.ALLOW_YAML_COMMENTS.mappedFeature())
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA.mappedFeature())
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES.mappedFeature())
            .enable(JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES.mappedFeature())
            .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS.mappedFeature());

    private static final Pattern FENCED = Pattern.compile("(?ms)^[ \\t]*+(`{3,}+|~{3,}+)[\\w ]*+(.*?)\\1[ \\t]*+$");
    /** Texts and comments are matched only to be passed over. */
    private static final Pattern TOKEN = Pattern.compile("(?s)\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]++|\\\\.)*+'"
            + "|(?://|#)[^\\n]*+|/\\*.*?\\*/|\\b(?:True|False|None)\\b(?!\\s*+:)|(?<gap>[\\h\\p{Cf}&&[^ \\t]])");

    private static final Map<String, String> PYTHON = Map.of("True", "true", "False", "false", "None", "null");

    private LenientJson() {}

    /** Refuses a key that an object has twice, since one of its values would be lost. */
    public static JsonNode parse(String text, Object name) {
        return Json.parse(Json.unique(FACTORY), plain(text, name), name, key -> {});
    }

    /** Tells of each key that an object has twice, whose last value counts. */
    public static JsonNode parse(String text, Object name, RepeatedKeys repeated) {
        return Json.parse(FACTORY, plain(text, name), name, repeated);
    }

    private static String plain(String text, Object name) {
        Matcher token = TOKEN.matcher(unfenced(text, name));
        return token.replaceAll(found -> token.group("gap") != null
                ? " "
                : Matcher.quoteReplacement(PYTHON.getOrDefault(found.group(), found.group())));
    }

    /** What the one fence holds, on the lines where it was. Words around it are dropped, but never more JSON. */
    private static String unfenced(String text, Object name) {
        List<MatchResult> fences = text.stripLeading().startsWith("{")
                ? List.of()
                : FENCED.matcher(text).results().toList();
        if (fences.isEmpty()) {
            return text;
        }
        MatchResult fence = fences.get(0);
        String before = text.substring(0, fence.start());
        if (fences.size() > 1 || (before + text.substring(fence.end())).matches("(?s).*\\{\\s*+[\"'].*")) {
            throw new BadInput(name, "it holds JSON beside its first code fence.", "Give one JSON object.");
        }
        return before.replaceAll("[^\\n]", "") + fence.group(2);
    }
}
