package topo.api.openapi;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import topo.base.BadInput;
import topo.base.Copier;
import topo.base.Json;
import topo.base.LenientJson;
import topo.base.RepeatedKeys;
import topo.base.yaml.Yaml;

/** Tells JSON from YAML from prose by the text alone, since names and media types are often wrong. */
public final class TextFormat {
    private static final Pattern JSON_START = Pattern.compile("\\s*+(\\{\\s*+[^\\s%{#]|\\[\\s*+[\\[{\"\\]])");
    private static final Pattern MARKUP_START = Pattern.compile("\\s*+<[!?a-zA-Z]");
    private static final Pattern FIRST_YAML_KEY =
            Pattern.compile("(?:[ \\t]*+(?:(?:#|%|---).*+)?\\n)*+( *+)[\"']?[\\w$./-]++[\"']? *:\\s");

    private TextFormat() {}

    public static boolean isJson(String text) {
        return JSON_START.matcher(text).lookingAt();
    }

    static boolean isMarkup(String text) {
        return MARKUP_START.matcher(text).lookingAt();
    }

    /** Whether the text is JSON or YAML with an {@code openapi} or {@code swagger} version at its top level. */
    static boolean declaresSpec(String text) {
        if (isJson(text)) {
            return declaresSpecInJson(text);
        }
        Matcher first = FIRST_YAML_KEY.matcher(text);
        // A fence at the margin is Markdown that quotes a spec; inside YAML it would be indented.
        return first.lookingAt()
                && !text.contains("\n```")
                && Pattern.compile("(?m)^" + first.group(1) + "[\"']?(openapi|swagger)[\"']? *:\\s+[\"']?\\d")
                        .matcher(text)
                        .find();
    }

    static JsonNode parse(String saved, String name, Copier copier, Warnings warnings) {
        return parse(
                saved,
                name,
                copier,
                new RepeatedParts(name, warnings),
                slip -> warnings.add(name, slip + " It was read all the same."));
    }

    public static JsonNode parse(String saved, String name, Copier copier, RepeatedKeys repeated) {
        return parse(saved, name, copier, repeated, slip -> {});
    }

    /** Tells of a fence, a comment or a trailing comma that it forgave. JSON with bare words may be good YAML. */
    private static JsonNode parse(
            String saved, String name, Copier copier, RepeatedKeys repeated, Consumer<String> forgiven) {
        String text = unwrapped(saved);
        if (!text.equals(saved)) {
            forgiven.accept(saved.startsWith("//") ? "it starts with a comment." : "it is in a Markdown code fence.");
        }
        if (!isJson(text)) {
            return Yaml.parse(text, name, copier, repeated);
        }
        try {
            return Json.parse(text, name, repeated);
        } catch (BadInput notJson) {
            if (isLimit(notJson)) {
                throw notJson;
            }
            try {
                JsonNode document = LenientJson.parse(text, name, repeated);
                forgiven.accept(notJson.problem());
                return document;
            } catch (BadInput notLenient) {
                if (!notJson.problem().matches("(?s).*double.quote.*")) {
                    throw notLenient;
                }
                try {
                    return Yaml.parse(text, name, copier, repeated);
                } catch (BadInput notYaml) {
                    throw isLimit(notYaml) ? notYaml : notLenient;
                }
            }
        }
    }

    /** Without a code fence around it or {@code //} comments above it, and with each line where it was. */
    private static String unwrapped(String text) {
        if (text.startsWith("```")) {
            return text.replaceFirst("\\A```\\w*", "").replaceFirst("\\n```\\s*+\\z", "\n");
        }
        return text.startsWith("//") ? text.replaceAll("(?m)^//.*", "") : text;
    }

    /** Whether a limit of size or time was passed, which ends all reading and not only that of one file. */
    static boolean isLimit(BadInput refusal) {
        return refusal.problem().contains(" the limit of ");
    }

    private static boolean declaresSpecInJson(String text) {
        try (JsonParser parser = new JsonFactory().createParser(text)) {
            parser.nextToken();
            for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
                JsonToken value = parser.nextToken();
                if ((key.equals("openapi") || key.equals("swagger")) && value.isScalarValue()) {
                    return true;
                }
                parser.skipChildren();
            }
            return false;
        } catch (IOException e) {
            return false;
        }
    }
}
