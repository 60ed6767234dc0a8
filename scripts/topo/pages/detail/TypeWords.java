package topo.pages.detail;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import topo.base.Json;

/** Turns a type in a page's words, such as "list of int" or "string[]", into a JSON Schema. */
public final class TypeWords {
    private record Name(Pattern words, String type, String format) {
        Name(String words, String type, String format) {
            this(Pattern.compile("(?:" + words + ")s?\\b"), type, format);
        }
    }

    private static final int LONGEST = 80;
    private static final List<Name> NAMES = List.of(
            new Name("date-?time|iso ?8601", "string", "date-time"),
            new Name("date", "string", "date"),
            new Name("[ug]uid", "string", "uuid"),
            new Name("file|binary", "string", "binary"),
            new Name("str|string|text|char|varchar|enum|url|uri|email|slug|unicode", "string", ""),
            new Name("u?int(?:eger)?\\d*|[iu]\\d\\d|long|short|bigint", "integer", ""),
            new Name("number|num|numeric|float\\d*|f\\d\\d|double|decimal|bigdecimal|real", "number", ""),
            new Name("bool|boolean|true ?[/|] ?false", "boolean", ""),
            new Name("object|obj|dict|dictionary|map|hash|json|struct|record", "object", ""));
    private static final Pattern LIST = Pattern.compile(
            "(?:json )?(?:array|list|set|vec)\\b(?: of)?\\W*+(.*)" + "|(.*?) ?(?:\\[ ?]| array| list)|\\[]?+(.*?)]?");
    private static final Pattern QUALIFIER =
            Pattern.compile("^(?:(?:an?|optional|required|nullable|positive|unsigned)\\b\\W*+)++|\\?$");
    private static final Pattern ALTERNATIVE = Pattern.compile(" ?[|/] ?| or ");

    private TypeWords() {}

    /** Empty for a type that is not known, or that is one of several. */
    public static ObjectNode schema(String written) {
        String text =
                QUALIFIER.matcher(written.toLowerCase(Locale.ROOT).strip()).replaceAll("");
        if (text.length() > LONGEST) {
            return Json.object();
        }
        List<ObjectNode> options = ALTERNATIVE
                .splitAsStream(text.replaceAll("true ?[/|] ?false|true or false", "bool"))
                .map(TypeWords::single)
                .filter(option -> !option.isEmpty())
                .distinct()
                .toList();
        return options.size() == 1 ? options.get(0) : Json.object();
    }

    /** Whether words are a type's name and little else. */
    static boolean isType(String words) {
        return words.split(" ").length <= 4
                && !single(QUALIFIER.matcher(words.toLowerCase(Locale.ROOT)).replaceAll(""))
                        .isEmpty();
    }

    private static ObjectNode single(String text) {
        ObjectNode schema = Json.object();
        Matcher list = LIST.matcher(text);
        if (list.matches()) {
            String item = list.group(1) != null ? list.group(1) : list.group(2) != null ? list.group(2) : list.group(3);
            return schema.put("type", "array").set("items", single(item.strip()));
        }
        for (Name name : NAMES) {
            if (name.words().matcher(text).lookingAt()) {
                schema.put("type", name.type());
                return name.format().isEmpty() ? schema : schema.put("format", name.format());
            }
        }
        return text.matches(".* objects?") ? schema.put("type", "object") : schema;
    }
}
