package topo.tools.request;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import topo.api.Parameter;

/**
 * One value that a call takes: a parameter, a field of the body, or the body whole.
 *
 * @param name as the API spells it; null for a body passed whole
 * @param schemas what it may be; several where the body's variants differ about it
 * @param parameter how it is written, unless it is in the body
 */
public record Input(
        String in,
        @Nullable String name,
        Need need,
        String description,
        List<JsonNode> schemas,
        @Nullable Parameter parameter) {
    public static final String BODY = "body";

    /** When it must be given. */
    public enum Need {
        ALWAYS,
        /** The body may be left out, but one that is sent must have it. */
        WITH_BODY,
        NEVER
    }

    public boolean isWholeBody() {
        return name == null;
    }

    /** Its name, or {@code body}. */
    public String label() {
        return name == null ? BODY : name;
    }

    /** As the designer wants it: required whatever the API allows, or with a schema in place of the source's. */
    Input tuned(boolean required, JsonNode schema) {
        return new Input(
                in,
                name,
                required ? Need.ALWAYS : need,
                description,
                schema.isObject() ? List.of(schema) : schemas,
                parameter);
    }

    public JsonNode schema() {
        return schemas.get(0);
    }
}
