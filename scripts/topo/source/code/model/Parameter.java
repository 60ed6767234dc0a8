package topo.source.code.model;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * An input of a route, a function or a command. Start from {@link #of} and add what the code tells.
 *
 * @param name as it is sent or typed: {@code page_size}, {@code --force}
 * @param type as the code writes it, or ""
 * @param schema JSON Schema without references; {@link Schemas#any()} when nothing is known
 * @param defaultValue null without a default, and when the default is no literal
 * @param inferred the schema comes from a default, a use or prose, not from a declared type
 */
public record Parameter(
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
    public static Parameter of(String name, In in) {
        return new Parameter(name, in, in == In.PATH || in == In.ARGUMENT, "", Schemas.any(), null, false, "");
    }

    public Parameter typed(String declared, JsonNode declaredSchema) {
        return new Parameter(name, in, required, declared, declaredSchema, defaultValue, false, description);
    }

    public Parameter inferredAs(JsonNode likely) {
        return new Parameter(name, in, required, type, likely, defaultValue, !likely.isEmpty(), description);
    }

    public Parameter required(boolean needed) {
        return new Parameter(name, in, needed, type, schema, defaultValue, inferred, description);
    }

    /** Makes it optional. One that has no type yet infers it from the value; null is a default that is no literal. */
    public Parameter withDefault(@Nullable JsonNode value) {
        Parameter optional = new Parameter(name, in, false, type, schema, value, inferred, description);
        return value != null && type.isEmpty() && schema.isEmpty()
                ? optional.inferredAs(Schemas.ofValue(value))
                : optional;
    }

    public Parameter described(String text) {
        return new Parameter(name, in, required, type, schema, defaultValue, inferred, text);
    }

    public Parameter movedTo(In place) {
        return new Parameter(
                name, place, required || place == In.PATH, type, schema, defaultValue, inferred, description);
    }
}
