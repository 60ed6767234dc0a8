package topo.base;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * JSON trees to and from text, with numbers kept exactly. It works on Jackson's streams, because starting an
 * {@code ObjectMapper} (which {@code JsonNode.toString} also does) costs more than most scripts' whole work.
 */
public final class Json {
    public static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Limits.INPUT_BYTES)
                    .build())
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .build();

    private Json() {}

    public static ObjectNode object() {
        return NODES.objectNode();
    }

    public static ArrayNode array() {
        return NODES.arrayNode();
    }

    public static ArrayNode array(Collection<String> texts) {
        ArrayNode array = array();
        texts.forEach(array::add);
        return array;
    }

    /** The texts of an array; a lone text counts as a list of one, and anything else as none. */
    public static List<String> texts(JsonNode node) {
        List<String> texts = new ArrayList<>();
        if (node.isTextual()) {
            texts.add(node.asText());
        } else if (node.isArray()) {
            node.forEach(item -> texts.add(item.asText("")));
        }
        return texts;
    }

    /** The items of an array, each converted; anything else has none. */
    public static <T> List<T> list(JsonNode node, Function<JsonNode, T> convert) {
        return node.isArray() ? node.valueStream().map(convert).toList() : List.of();
    }

    /** The fields of an object in order, each converted. */
    public static <T> Map<String, T> map(JsonNode node, Function<JsonNode, T> convert) {
        Map<String, T> map = new LinkedHashMap<>();
        node.forEachEntry((key, value) -> map.put(key, convert.apply(value)));
        return map;
    }

    /** The keys of an object, in order. */
    public static List<String> keys(JsonNode node) {
        List<String> keys = new ArrayList<>();
        node.fieldNames().forEachRemaining(keys::add);
        return keys;
    }

    /** Parses one JSON value. The name says where the text came from, for the error. */
    public static JsonNode parse(String text, Object name) {
        return parse(text, name, key -> {});
    }

    /** Refuses a key that an object has twice, for a file that is written back. */
    public static JsonNode parseUnique(String text, Object name) {
        return parse(unique(FACTORY), text, name, key -> {});
    }

    static JsonFactory unique(JsonFactory dialect) {
        return dialect.copy().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION.mappedFeature());
    }

    /** Also asks what to do about each key that an object has twice. */
    public static JsonNode parse(String text, Object name, RepeatedKeys repeated) {
        return parse(FACTORY, text, name, repeated);
    }

    static JsonNode parse(JsonFactory dialect, String text, Object name, RepeatedKeys repeated) {
        try (JsonParser parser = dialect.createParser(text)) {
            if (parser.nextToken() == null) {
                throw new BadInput(name, "it is empty.", "Give JSON.");
            }
            JsonNode value = read(parser, name, 0, repeated);
            if (parser.nextToken() != null) {
                throw JsonErrors.of(text, name, parser.currentTokenLocation(), "more text follows the first value");
            }
            return value;
        } catch (JsonProcessingException e) {
            JsonLocation place = e.getLocation() == null ? JsonLocation.NA : e.getLocation();
            throw JsonErrors.of(text, name, place, e.getOriginalMessage());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String compact(JsonNode node) {
        StringWriter text = new StringWriter();
        print(node, () -> FACTORY.createGenerator(text));
        return text.toString();
    }

    /** Writes the compact form for a terminal without holding it whole, and leaves the writer open. */
    public static void compact(JsonNode node, Writer to) {
        print(
                node,
                () -> FACTORY.createGenerator(to)
                        .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
                        .setCharacterEscapes(new ControlEscapes()));
    }

    /** Indented by two spaces, with a line end at the close: the form of every JSON file written. */
    public static String pretty(JsonNode node) {
        StringWriter text = new StringWriter();
        print(node, () -> indented(FACTORY.createGenerator(text)));
        return text.append('\n').toString();
    }

    public static void save(Path file, JsonNode node) {
        TextFiles.write(file, prettyBytes(node));
    }

    /** The {@link #pretty} form straight as UTF-8, which takes a large document half the time. */
    public static byte[] prettyBytes(JsonNode node) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        print(
                node,
                () -> indented(FACTORY.createGenerator(bytes))
                        .enable(JsonGenerator.Feature.COMBINE_UNICODE_SURROGATES_IN_UTF8));
        bytes.write('\n');
        return bytes.toByteArray();
    }

    private static JsonNode read(JsonParser parser, Object name, int depth, RepeatedKeys repeated) throws IOException {
        if (depth > Limits.NESTING) {
            throw Limits.tooDeep(name);
        }
        return switch (parser.currentToken()) {
            case START_OBJECT -> {
                ObjectNode object = object();
                for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
                    parser.nextToken();
                    JsonNode earlier = object.replace(key, read(parser, name, depth + 1, repeated));
                    if (earlier != null) {
                        object.set(key, repeated.kept(key, earlier, object.get(key)));
                    }
                }
                yield object;
            }
            case START_ARRAY -> {
                ArrayNode array = array();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    array.add(read(parser, name, depth + 1, repeated));
                }
                yield array;
            }
            case VALUE_STRING -> NODES.textNode(parser.getText());
            case VALUE_NUMBER_INT ->
                switch (parser.getNumberType()) {
                    case INT -> NODES.numberNode(parser.getIntValue());
                    case LONG -> NODES.numberNode(parser.getLongValue());
                    default -> NODES.numberNode(parser.getBigIntegerValue());
                };
            case VALUE_NUMBER_FLOAT -> DecimalNode.valueOf(parser.getDecimalValue());
            case VALUE_TRUE, VALUE_FALSE -> NODES.booleanNode(parser.getBooleanValue());
            default -> NODES.nullNode();
        };
    }

    private interface Output {
        JsonGenerator open() throws IOException;
    }

    private static void print(JsonNode node, Output output) {
        try (JsonGenerator out = output.open()) {
            write(node, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static JsonGenerator indented(JsonGenerator out) {
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withObjectEmptySeparator("")
                .withArrayEmptySeparator("");
        return out.setCharacterEscapes(new ControlEscapes())
                .setPrettyPrinter(new DefaultPrettyPrinter(separators)
                        .withObjectIndenter(indenter)
                        .withArrayIndenter(indenter));
    }

    private static void write(JsonNode node, JsonGenerator out) throws IOException {
        switch (node.getNodeType()) {
            case OBJECT -> {
                out.writeStartObject();
                for (Map.Entry<String, JsonNode> field : node.properties()) {
                    out.writeFieldName(field.getKey());
                    write(field.getValue(), out);
                }
                out.writeEndObject();
            }
            case ARRAY -> {
                out.writeStartArray();
                for (JsonNode item : node) {
                    write(item, out);
                }
                out.writeEndArray();
            }
            case NUMBER -> out.writeNumber(node.asText());
            case BOOLEAN -> out.writeBoolean(node.booleanValue());
            case NULL, MISSING -> out.writeNull();
            default -> out.writeString(node.asText());
        }
    }
}
