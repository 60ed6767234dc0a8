package topo.state.schema;

import com.fasterxml.jackson.databind.JsonNode;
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
 */
public record UnknownKey(List<String> path, String key, List<String> known) {
    public static List<UnknownKey> in(State state) {
        List<UnknownKey> found = new ArrayList<>();
        collect(state.tree(), Integrity.DEFINITION, List.of(), found);
        return found;
    }

    private static void collect(JsonNode value, JsonNode stated, List<String> path, List<UnknownKey> found) {
        JsonNode schema = stated.has("$ref")
                ? Integrity.DEFINITION.at(stated.path("$ref").asText().substring(1))
                : stated;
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
                found.add(new UnknownKey(path, key, Json.keys(schema.path("properties"))));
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
