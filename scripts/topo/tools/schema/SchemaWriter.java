package topo.tools.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import topo.api.Direction;
import topo.api.Schemas;
import topo.api.Shape;
import topo.base.Json;
import topo.base.text.Prose;

/**
 * Writes a request's schema at a level of detail. What it returns is shared, and must not be changed. A top-level
 * description holds only rules that have no keyword; the source's own is left to the caller.
 */
public final class SchemaWriter {
    /** A keyword of ours, for a description that the designer wrote and that is not cut to a sentence. */
    public static final String WHOLE = "x-mcp-topo-whole";

    private static final String DESCRIPTION = "description";
    private static final int SENTENCE = 100;
    private static final int FIELDS_NAMED = 10;
    private static final int DEEPEST_LIST = 4;
    /** Once so many values are written, what is left is cut. It bounds references that multiply. */
    private static final int MOST_VALUES = 400;

    private static final int MOST_EXACT_VALUES = 5_000;

    private final Schemas schemas;
    private final Map<Detail, Map<Shape, ObjectNode>> written = new EnumMap<>(Detail.class);
    private final Map<Detail, Map<Shape, ObjectNode>> scalars = new EnumMap<>(Detail.class);
    private final IdentityHashMap<Shape, Alternatives> alternatives = new IdentityHashMap<>();
    private final IdentityHashMap<String, String> sentences = new IdentityHashMap<>();

    public SchemaWriter(Schemas schemas) {
        this.schemas = schemas;
    }

    /** One schema that takes what any of these takes. */
    public ObjectNode write(List<JsonNode> choices, Detail detail) {
        Map<Shape, ObjectNode> known = written.computeIfAbsent(detail, key -> new IdentityHashMap<>());
        return Merger.union(choices.stream()
                .map(choice -> known.computeIfAbsent(
                        schemas.shape(choice), key -> new Pass(detail).value(choice, detail.depth, 0)))
                .toList());
    }

    public Alternatives alternatives(JsonNode schema) {
        return alternatives.computeIfAbsent(
                schemas.shape(schema), shape -> new Alternatives(shape, schemas, Direction.REQUEST));
    }

    /** The writing of one schema. */
    private final class Pass {
        private final Detail detail;
        private final Set<JsonNode> above = Collections.newSetFromMap(new IdentityHashMap<>());
        private final Map<Shape, ObjectNode> ownScalars;
        private int allowance;

        Pass(Detail detail) {
            this.detail = detail;
            this.ownScalars = scalars.computeIfAbsent(detail, key -> new IdentityHashMap<>());
            this.allowance = detail == Detail.EXACT ? MOST_EXACT_VALUES : MOST_VALUES;
        }

        /** What has no fields or items is the same wherever it stands, and most of a large schema is that. */
        ObjectNode value(JsonNode schema, int depth, int lists) {
            allowance--;
            Shape shape = schemas.shape(schema);
            ObjectNode value = ownScalars.get(shape);
            if (value == null) {
                Alternatives flat = alternatives(schema);
                value = union(shape, flat, depth, lists);
                if (!flat.hasObject() && value.has("type") && !value.has("items")) {
                    ownScalars.put(shape, value);
                }
            }
            return value;
        }

        private ObjectNode union(Shape shape, Alternatives flat, int depth, int lists) {
            List<ObjectNode> choices = new ArrayList<>();
            if (flat.hasObject()) {
                boolean first = above.add(shape.origin());
                choices.add(
                        first && depth > 0 && allowance >= flat.fields().size()
                                ? object(shape, flat, depth)
                                : cut(flat));
                if (first) {
                    above.remove(shape.origin());
                }
            }
            for (Shape other : flat.others()) {
                ObjectNode choice = ValueRules.write(other, detail);
                if (Json.texts(choice.path("type")).contains("array")) {
                    choice.set("items", items(other, depth, lists));
                }
                choices.add(choice);
            }
            if (choices.isEmpty()) {
                return Json.object();
            }
            ObjectNode union = Merger.union(choices);
            return flat.isNullable() ? Merger.orNull(union) : union;
        }

        private ObjectNode object(Shape shape, Alternatives flat, int depth) {
            ObjectNode object = Json.object().put("type", "object");
            if (!flat.fields().isEmpty()) {
                ObjectNode properties = object.putObject("properties");
                flat.fields().forEach((name, choices) -> properties.set(name, field(choices, depth - 1)));
            }
            if (!flat.required().isEmpty()) {
                object.set("required", Json.array(flat.required()));
            }
            JsonNode rest = shape.keyword("additionalProperties");
            boolean plain = shape.variants().isEmpty()
                    && shape.keyword("patternProperties").isMissingNode();
            if (plain && rest.isObject() && !rest.isEmpty()) {
                object.set("additionalProperties", value(rest, depth - 1, 0));
            }
            return object;
        }

        private ObjectNode field(List<JsonNode> choices, int depth) {
            ObjectNode field = Merger.union(
                    choices.stream().map(choice -> value(choice, depth, 0)).toList());
            if (!detail.described) {
                return detail == Detail.EXACT || !Json.texts(field.path("type")).contains("object")
                        ? field
                        : Json.object().<ObjectNode>setAll(field).without(DESCRIPTION);
            }
            Shape first = schemas.shape(choices.get(0));
            String own = first.keyword(WHOLE).asBoolean()
                    ? Prose.stopped(Prose.oneLine(first.description()))
                    : sentences.computeIfAbsent(
                            first.description(), text -> Prose.stopped(Prose.firstSentence(text, SENTENCE)));
            String words = (own + " " + field.path(DESCRIPTION).asText("")).strip();
            return words.isEmpty()
                    ? field
                    : Json.object().<ObjectNode>setAll(field).put(DESCRIPTION, words);
        }

        private ObjectNode items(Shape list, int depth, int lists) {
            boolean tuple =
                    list.items().isArray() || list.keyword("prefixItems").isArray();
            if (tuple || lists >= DEEPEST_LIST || allowance <= 0) {
                return Json.object();
            }
            ObjectNode items = value(list.items(), depth, lists + 1);
            // Swagger 2.0 specs often put the allowed items on the list itself.
            List<JsonNode> allowed = ValueRules.values(list);
            if (items.has("enum") || allowed.isEmpty() || !allowed.stream().allMatch(JsonNode::isValueNode)) {
                return items;
            }
            return ValueRules.write(schemas.shape(Json.object().set("enum", list.keyword("enum"))), detail);
        }

        private ObjectNode cut(Alternatives flat) {
            ObjectNode object = Json.object().put("type", "object");
            if (flat.fields().isEmpty() || detail == Detail.EXACT) {
                return object;
            }
            List<String> names = Stream.concat(flat.required().stream(), flat.fields().keySet().stream())
                    .distinct()
                    .toList();
            String words = detail.described
                    ? "Fields: " + Prose.oneLine(Prose.some(names, FIELDS_NAMED)) + "."
                    : "An object of " + Prose.count(names.size(), "field") + ".";
            return object.put(DESCRIPTION, words);
        }
    }
}
