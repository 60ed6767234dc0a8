package topo.tools.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import topo.base.Json;

/** Joins written schemas into the smallest one that refuses nothing that any of them takes. It changes none. */
public final class Merger {
    private static final String TYPE = "type";
    private static final String ENUM = "enum";
    private static final String ANY_OF = "anyOf";
    private static final String DESCRIPTION = "description";

    private Merger() {}

    public static ObjectNode union(List<ObjectNode> schemas) {
        List<ObjectNode> distinct =
                schemas.size() == 1 ? schemas : schemas.stream().distinct().toList();
        if (distinct.size() == 1) {
            return distinct.get(0);
        }
        Map<String, List<ObjectNode>> byType = new LinkedHashMap<>();
        distinct.forEach(schema -> sort(schema, byType));
        boolean nullable = byType.remove("null") != null;
        List<ObjectNode> choices = new ArrayList<>();
        byType.forEach(
                (type, alike) -> choices.addAll(type.equals("object") ? objects(alike) : List.of(loosest(alike))));
        if (byType.containsKey("") && choices.stream().noneMatch(choice -> choice.has("properties"))) {
            return Json.object();
        }
        ObjectNode union = choices.size() == 1 ? choices.get(0) : either(choices);
        return nullable ? orNull(union) : union;
    }

    static ObjectNode orNull(ObjectNode schema) {
        ObjectNode widened = Json.object().setAll(schema);
        if (schema.has(ANY_OF)) {
            widened.putArray(ANY_OF)
                    .addAll((ArrayNode) schema.get(ANY_OF))
                    .addObject()
                    .put(TYPE, "null");
        } else if (schema.has(TYPE)) {
            Set<String> types = new LinkedHashSet<>(Json.texts(schema.get(TYPE)));
            types.add("null");
            putTypes(widened, types);
        }
        if (schema.get(ENUM) instanceof ArrayNode values && values.valueStream().noneMatch(JsonNode::isNull)) {
            widened.putArray(ENUM).addAll(values).addNull();
        }
        return widened;
    }

    static void putTypes(ObjectNode schema, Collection<String> types) {
        if (types.size() == 1) {
            schema.put(TYPE, types.iterator().next());
        } else if (!types.isEmpty()) {
            schema.set(TYPE, Json.array(types));
        }
    }

    /** Files a schema under each of its types, as a schema of that type alone; one for any value goes under "". */
    private static void sort(JsonNode schema, Map<String, List<ObjectNode>> byType) {
        if (schema.has(ANY_OF)) {
            schema.get(ANY_OF).forEach(choice -> sort(choice, byType));
            return;
        }
        Set<String> types = new LinkedHashSet<>(Json.texts(schema.path(TYPE)));
        if (types.isEmpty()) {
            schema.path(ENUM).forEach(value -> types.add(ValueRules.typeOf(value)));
        }
        for (String type : types.isEmpty() ? Set.of("") : types) {
            ObjectNode part = Json.object().setAll((ObjectNode) schema);
            putTypes(part, type.isEmpty() ? List.of() : List.of(type));
            if (schema.has(ENUM)) {
                ArrayNode values = part.putArray(ENUM);
                schema.get(ENUM)
                        .valueStream()
                        .filter(value -> ValueRules.fits(value, Set.of(type)))
                        .forEach(values::add);
            }
            if (!part.has(ENUM) || !part.get(ENUM).isEmpty()) {
                byType.computeIfAbsent(type, key -> new ArrayList<>()).add(part);
            }
        }
    }

    /** Objects stay apart, since one object with the fields of all would say less of each. */
    private static List<ObjectNode> objects(List<ObjectNode> objects) {
        List<ObjectNode> cut =
                objects.stream().filter(object -> !object.has("properties")).toList();
        List<ObjectNode> kept = new ArrayList<>(objects.stream()
                .filter(object -> object.has("properties"))
                .distinct()
                .toList());
        if (!cut.isEmpty()) {
            kept.add(loosest(cut));
        }
        return kept;
    }

    /** Of schemas of one type: the keywords that all agree on, every allowed value, and items for all. */
    private static ObjectNode loosest(List<ObjectNode> alike) {
        ObjectNode loosest = Json.object();
        for (Map.Entry<String, JsonNode> keyword : alike.get(0).properties()) {
            String key = keyword.getKey();
            if (alike.stream().allMatch(schema -> keyword.getValue().equals(schema.get(key)))) {
                loosest.set(key, keyword.getValue());
            } else if (key.equals("items")) {
                loosest.set(
                        key,
                        union(alike.stream()
                                .map(schema -> (ObjectNode) schema.path(key))
                                .toList()));
            } else if (key.equals(ENUM) && alike.stream().allMatch(schema -> schema.has(ENUM))) {
                Map<Object, JsonNode> values = new LinkedHashMap<>();
                alike.forEach(schema -> schema.path(ENUM)
                        .forEach(
                                value -> values.putIfAbsent(value.isNumber() ? value.asDouble() + 0.0 : value, value)));
                loosest.putArray(ENUM).addAll(values.values());
            }
        }
        return loosest;
    }

    private static ObjectNode either(List<ObjectNode> choices) {
        ObjectNode either = Json.object();
        if (choices.stream()
                .allMatch(choice -> choice.has(TYPE) && choice.size() == (choice.has(DESCRIPTION) ? 2 : 1))) {
            putTypes(
                    either,
                    choices.stream().map(choice -> choice.path(TYPE).asText()).toList());
        } else {
            either.putArray(ANY_OF).addAll(choices);
        }
        return either;
    }
}
