package topo.base;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import topo.base.text.Prose;

/** Makes deep copies out of one allowance, so that a small input cannot grow into a huge tree. */
public final class Copier {
    private static final int VALUES = 1_000_000;
    private static final int TEXT_MEGABYTES = 64;
    private static final int CHARACTERS_PER_VALUE = 16;

    private final Object input;
    private final String remedy;
    private long values;
    private long characters;

    /** Takes the words of the refusal: the input, and what to do about its growth. */
    public Copier(Object input, String remedy) {
        this.input = input;
        this.remedy = remedy;
    }

    /** Adds enough to copy an input of this many characters a few times over, which is no sign of a runaway. */
    public void allow(long length) {
        values -= length / CHARACTERS_PER_VALUE;
        characters -= length * 2;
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
                    "its growth by YAML alias expansion or references that multiply is over the limit of "
                            + Prose.number(VALUES) + " values or " + TEXT_MEGABYTES + " MB of text.",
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
