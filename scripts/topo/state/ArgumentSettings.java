package topo.state;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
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
 * @param keepSlashes whether a value in the path may be several segments
 * @param credential whether an environment variable holds it, and not the model
 */
public record ArgumentSettings(
        @Nullable String name,
        @Nullable String description,
        @Nullable JsonNode fallback,
        @Nullable JsonNode value,
        @Nullable Boolean required,
        @Nullable Boolean omit,
        @Nullable JsonNode schema,
        @Nullable Boolean keepSlashes,
        @Nullable Boolean credential) {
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
                given(node, "schema"),
                flag(node, "keep_slashes"),
                flag(node, "credential"));
    }

    /** The settings that correct the source, and so hold wherever the capability is called. */
    public static Map<String, ArgumentSettings> corrections(Map<String, ArgumentSettings> all) {
        Map<String, ArgumentSettings> kept = new LinkedHashMap<>();
        all.forEach((key, one) -> {
            if (one.keepSlashes != null || one.credential != null) {
                kept.put(
                        key,
                        new ArgumentSettings(
                                null, null, null, null, null, null, null, one.keepSlashes, one.credential));
            }
        });
        return kept;
    }

    /** Whether it keeps the model from sending what the API would take. */
    public boolean isGuard() {
        return value != null || Boolean.TRUE.equals(required) || Boolean.TRUE.equals(omit);
    }

    /** One setting of an argument, from the first of these levels that has it. */
    public static <T> Optional<T> first(
            List<Map<String, ArgumentSettings>> levels,
            String argument,
            Function<ArgumentSettings, @Nullable T> setting) {
        for (Map<String, ArgumentSettings> level : levels) {
            Optional<T> stated = Optional.ofNullable(level.get(argument)).map(setting);
            if (stated.isPresent()) {
                return stated;
            }
        }
        return Optional.empty();
    }

    private static @Nullable JsonNode given(JsonNode node, String key) {
        return node.hasNonNull(key) ? node.get(key) : null;
    }

    private static @Nullable Boolean flag(JsonNode node, String key) {
        return node.hasNonNull(key) ? node.get(key).asBoolean() : null;
    }
}
