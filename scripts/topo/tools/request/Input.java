package topo.tools.request;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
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

    /** The place of an input that names the file in the body's field of the same name. */
    public static final String FILE_NAME = "filename";

    private static final Pattern MARKS = Pattern.compile("^[+*]+|(?<=\\w)([+*]|\\.\\.\\.|[:=].*)$");

    /** The one part of a multipart body that is a file and names no field. */
    public static final String FILE = "file";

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

    /** Whether null can be its value. Elsewhere null means that it is left out. */
    public boolean carriesNull() {
        return in.equals(BODY) || in.equals("argument");
    }

    /** Its name, or {@code body}. */
    public String label() {
        return name == null ? BODY : name;
    }

    /** What its argument is called, if nothing stands in the way. */
    String wish() {
        return in.equals(FILE_NAME) ? name + "_filename" : label();
    }

    /** A path variable's name without the marks that say what it takes. */
    static String bare(String variable) {
        return MARKS.matcher(variable).replaceAll("");
    }

    /** As the designer wants it: required whatever the API allows, with another schema, or with its slashes kept. */
    Input tuned(boolean required, JsonNode schema, Optional<Boolean> slashes) {
        return new Input(
                in,
                name,
                required ? Need.ALWAYS : need,
                description,
                schema.isObject() ? List.of(schema) : schemas,
                parameter != null && in.equals("path")
                        ? slashes.map(parameter::withSlashes).orElse(parameter)
                        : parameter);
    }

    public JsonNode schema() {
        return schemas.get(0);
    }
}
