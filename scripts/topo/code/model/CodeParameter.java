package topo.code.model;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import topo.base.Json;

/**
 * An input of a route, a function or a command. Start from {@link #of} and add what the code tells.
 *
 * @param name as it is sent or typed: {@code page_size}, {@code --force}
 * @param type as the code writes it, or ""
 * @param schema JSON Schema without references; {@link JsonSchemas#any()} when nothing is known
 * @param defaultValue null without a default, and when the default is no literal
 * @param inferred the schema comes from a default, a use or prose, not from a declared type
 */
public record CodeParameter(
        String name,
        In in,
        boolean required,
        String type,
        JsonNode schema,
        @Nullable JsonNode defaultValue,
        boolean inferred,
        String description) {
    /** Where a value goes. A function has arguments; a command has arguments, by position, and options. */
    public enum In {
        PATH,
        QUERY,
        HEADER,
        COOKIE,
        ARGUMENT,
        OPTION;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Of unknown type; required if it is a path variable or an argument. */
    public static CodeParameter of(String name, In in) {
        return new CodeParameter(name, in, in == In.PATH || in == In.ARGUMENT, "", JsonSchemas.any(), null, false, "");
    }

    public CodeParameter typed(String declared, JsonNode declaredSchema) {
        return new CodeParameter(name, in, required, declared, declaredSchema, defaultValue, false, description);
    }

    public CodeParameter inferredAs(JsonNode likely) {
        return new CodeParameter(name, in, required, type, likely, defaultValue, !likely.isEmpty(), description);
    }

    public CodeParameter required(boolean needed) {
        return new CodeParameter(name, in, needed, type, schema, defaultValue, inferred, description);
    }

    /** Makes it optional. One that has no type yet infers it from the value; null is a default that is no literal. */
    public CodeParameter withDefault(@Nullable JsonNode value) {
        CodeParameter optional = new CodeParameter(name, in, false, type, schema, value, inferred, description);
        return value != null && type.isEmpty() && schema.isEmpty()
                ? optional.inferredAs(JsonSchemas.ofValue(value))
                : optional;
    }

    public CodeParameter described(String text) {
        return new CodeParameter(name, in, required, type, schema, defaultValue, inferred, text);
    }

    public CodeParameter movedTo(In place) {
        return new CodeParameter(
                name, place, required || place == In.PATH, type, schema, defaultValue, inferred, description);
    }

    /** A parameter for each property of an object. */
    public static List<CodeParameter> ofProperties(JsonNode object, In in) {
        List<String> required = Json.texts(object.path("required"));
        return object.path("properties").properties().stream()
                .map(field -> of(field.getKey(), in)
                        .typed("", JsonSchemas.copy(field.getValue()).without("description"))
                        .required(required.contains(field.getKey()))
                        .described(field.getValue().path("description").asText()))
                .toList();
    }
}
