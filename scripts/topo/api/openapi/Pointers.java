package topo.api.openapi;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.List;

/** JSON pointers as they stand in references. */
final class Pointers {
    static final String REF = "$ref";
    /** The most references that may lead from one to the next. */
    static final int HOPS = 100;

    private Pointers() {}

    /** The text of a node's reference, or "". */
    static String ref(JsonNode node) {
        JsonNode ref = node.get(REF);
        return ref != null && ref.isTextual() ? ref.textValue() : "";
    }

    static String escape(String key) {
        return key.replace("~", "~0").replace("/", "~1").replace("%", "%25");
    }

    /** The keys of {@code /a/b~1c}, with {@code %7B} and the like decoded or taken to the letter. */
    static List<String> keys(String pointer, boolean decoded) {
        List<String> keys = new ArrayList<>();
        if (pointer.length() > 1) {
            for (String step : pointer.substring(1).split("/", -1)) {
                keys.add((decoded ? decode(step) : step).replace("~1", "/").replace("~0", "~"));
            }
        }
        return keys;
    }

    static JsonNode step(JsonNode node, String key) {
        return node.isArray() && key.matches("\\d{1,9}") ? node.path(Integer.parseInt(key)) : node.path(key);
    }

    /** What {@code #/a/b} names in a document, or the missing node. */
    static JsonNode at(JsonNode document, String ref) {
        JsonNode node = ref.startsWith("#/") ? document : MissingNode.getInstance();
        for (String key : keys(ref.substring(1), true)) {
            node = step(node, key);
        }
        return node;
    }

    /** The node itself, or what its local references lead to in the end; the missing node if they lead nowhere. */
    static JsonNode follow(JsonNode document, JsonNode start) {
        JsonNode node = start;
        for (int hops = 0; !ref(node).isEmpty(); hops++) {
            node = hops < HOPS ? at(document, ref(node)) : MissingNode.getInstance();
        }
        return node;
    }

    private static String decode(String step) {
        try {
            return step.indexOf('%') < 0 ? step : URLDecoder.decode(step.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException strayPercent) {
            return step;
        }
    }
}
