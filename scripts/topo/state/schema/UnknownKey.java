package topo.state.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import topo.base.Json;
import topo.state.Category;
import topo.state.State;

/**
 * A key in a state that the schema does not list. It survives every write, and has no effect.
 *
 * @param path the keys that lead to the object that has it; a category goes by its name, and a capability by its id
 * @param known the keys that this object can have
 * @param below where the key is known one level down, such as {@code tool.recipes}
 */
public record UnknownKey(List<String> path, String key, List<String> known, Optional<String> below) {
    public static List<UnknownKey> in(State state) {
        List<UnknownKey> found = new ArrayList<>();
        collect(state.tree(), Integrity.DEFINITION, List.of(), found);
        return found;
    }

    /** In a patch whose categories and capabilities are lists. It can have the orders too. */
    public static List<UnknownKey> inPatch(JsonNode patch) {
        ObjectNode schema = Json.object();
        schema.putObject("properties")
                .<ObjectNode>setAll((ObjectNode) Integrity.DEFINITION.path("properties"))
                .setAll((ObjectNode) Integrity.DEFINITION.at("/$defs/orders/properties"));
        List<UnknownKey> found = new ArrayList<>();
        collect(patch, schema, List.of(), found);
        return found;
    }

    /** The dotted path to it. */
    public String place() {
        return String.join(".", below(path, key));
    }

    private static JsonNode followed(JsonNode schema) {
        return schema.has("$ref")
                ? Integrity.DEFINITION.at(schema.path("$ref").asText().substring(1))
                : schema;
    }

    private static void collect(JsonNode value, JsonNode stated, List<String> path, List<UnknownKey> found) {
        JsonNode schema = followed(stated);
        for (int i = 0; value.isArray() && schema.has("items") && i < value.size(); i++) {
            JsonNode item = value.get(i);
            collect(
                    item,
                    schema.path("items"),
                    below(path, item.path("name").asText(item.path("id").asText("" + i))),
                    found);
        }
        value.forEachEntry((key, field) -> {
            JsonNode own = schema.path("properties").path(key);
            if (!own.isMissingNode() || schema.has("additionalProperties")) {
                collect(
                        field,
                        own.isMissingNode() ? schema.path("additionalProperties") : own,
                        below(path, key),
                        found);
            } else if (schema.has("properties")) {
                List<String> known = Json.keys(schema.path("properties"));
                Optional<String> below = known.stream()
                        .filter(name -> followed(schema.path("properties").path(name))
                                .path("properties")
                                .has(key))
                        .map(name -> name + "." + key)
                        .findFirst();
                found.add(new UnknownKey(path, key, known, below));
            }
        });
    }

    private static List<String> below(List<String> path, String key) {
        return Stream.concat(path.stream(), Stream.of(key)).toList();
    }

    /** Where it stands within a category's {@code tool} object, such as {@code tool.actions.CAP-3}. */
    public Optional<String> placeInTool(Category category) {
        boolean within =
                path.size() > 2 && path.subList(0, 3).equals(List.of(State.CATEGORIES, category.name(), "tool"));
        return within ? Optional.of(String.join(".", path.subList(2, path.size()))) : Optional.empty();
    }
}
