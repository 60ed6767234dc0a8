package topo.state;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the designer says of one argument. What is not set is null.
 *
 * @param fallback what is sent when the model gives nothing
 * @param value what is always sent, so that the argument leaves the tool
 * @param omit whether an optional argument leaves the tool and is never sent
 * @param schema a JSON Schema in place of the source's
 */
public record ArgumentSettings(
        @Nullable String name,
        @Nullable String description,
        @Nullable JsonNode fallback,
        @Nullable JsonNode value,
        @Nullable Boolean required,
        @Nullable Boolean omit,
        @Nullable JsonNode schema) {
    /** In place of a name: all the arguments that are not named. */
    public static final String OTHERS = "*";

    static ArgumentSettings of(JsonNode node) {
        return new ArgumentSettings(
                node.path("name").textValue(),
                node.path("description").textValue(),
                given(node, "default"),
                given(node, "value"),
                flag(node, "required"),
                flag(node, "omit"),
                given(node, "schema"));
    }

    /** One setting of an argument, from the first of these levels that has it. */
    public static <T> Optional<T> first(
            List<Map<String, ArgumentSettings>> levels,
            String argument,
            Function<ArgumentSettings, @Nullable T> setting) {
        return levels.stream()
                .flatMap(level -> Optional.ofNullable(level.get(argument)).map(setting).stream())
                .findFirst();
    }

    private static @Nullable JsonNode given(JsonNode node, String key) {
        return node.hasNonNull(key) ? node.get(key) : null;
    }

    private static @Nullable Boolean flag(JsonNode node, String key) {
        return node.hasNonNull(key) ? node.get(key).asBoolean() : null;
    }
}
