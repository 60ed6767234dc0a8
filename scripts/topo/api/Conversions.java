package topo.api;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import topo.base.BadInput;
import topo.base.Json;

/** Reads a value as another type, where that loses nothing: specs quote their numbers, and so do models. */
public final class Conversions {
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,99})(\\.\\d{1,100})?([eE][+-]?\\d{1,2})?");

    private Conversions() {}

    /** The value as one of these JSON Schema types; itself if it is of one already, or cannot become one. */
    public static JsonNode to(Set<String> types, JsonNode value) {
        if (value.isTextual()) {
            return types.contains("string") ? value : parsed(types, value);
        }
        if (value.isBigDecimal() && types.contains("integer") && !types.contains("number")) {
            // JSON Schema takes 7.0 for an integer, and few APIs do.
            return value.canConvertToExactIntegral()
                            && NUMBER.matcher(value.asText()).matches()
                    ? Json.parse(value.bigIntegerValue().toString(), "a number")
                    : value;
        }
        // A fraction does not become text, since 1.10 may have been 1.1 before it came here.
        boolean misfit = value.isBoolean()
                ? !types.contains("boolean")
                : value.isIntegralNumber() && !types.contains("integer") && !types.contains("number");
        return misfit && types.contains("string") ? Json.NODES.textNode(value.asText()) : value;
    }

    private static JsonNode parsed(Set<String> types, JsonNode value) {
        String text = value.asText().strip();
        if (types.contains("boolean") && text.matches("(?i)true|false")) {
            return Json.NODES.booleanNode(Boolean.parseBoolean(text));
        }
        boolean number = (types.contains("integer") || types.contains("number"))
                && NUMBER.matcher(text).matches();
        boolean container =
                (types.contains("array") && text.startsWith("[")) || (types.contains("object") && text.startsWith("{"));
        try {
            List<String> lost = new ArrayList<>();
            JsonNode parsed = number || container ? to(types, Json.parse(text, "a value", lost::add)) : value;
            return lost.isEmpty() ? parsed : value;
        } catch (BadInput notJson) {
            return value;
        }
    }
}
