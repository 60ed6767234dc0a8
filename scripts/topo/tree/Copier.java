package topo.tree;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import topo.io.BadInput;
import topo.io.Json;
import topo.io.Limits;
import topo.text.Prose;

/** Makes deep copies out of one allowance, so that a small input cannot grow into a huge tree. */
public final class Copier {
    private static final int VALUES = 1_000_000;
    private static final int TEXT_MEGABYTES = 64;

    private final Object input;
    private final String cause;
    private final String remedy;
    private long values;
    private long characters;

    /** Takes the words of the refusal: the input, what makes it grow, and what to do about that. */
    public Copier(Object input, String cause, String remedy) {
        this.input = input;
        this.cause = cause;
        this.remedy = remedy;
    }

    /** A copy that is to stand at the given depth of its tree. */
    public JsonNode copy(JsonNode node, int depth) {
        if (depth > Limits.NESTING) {
            throw Limits.tooDeep(input);
        }
        characters += node.isValueNode() ? node.asText().length() : 0;
        if (++values > VALUES || characters > TEXT_MEGABYTES << 20) {
            throw new BadInput(
                    input,
                    "its " + cause + " is over the limit of " + Prose.number(VALUES) + " values or " + TEXT_MEGABYTES
                            + " MB of text.",
                    remedy);
        }
        if (node.isObject()) {
            ObjectNode object = Json.object();
            for (Map.Entry<String, JsonNode> field : node.properties()) {
                characters += field.getKey().length();
                object.set(field.getKey(), copy(field.getValue(), depth + 1));
            }
            return object;
        }
        if (node.isArray()) {
            ArrayNode array = Json.array();
            for (JsonNode item : node) {
                array.add(copy(item, depth + 1));
            }
            return array;
        }
        return node;
    }
}
