package topo.code.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import topo.base.Json;

/**
 * What a schema leaves unsaid. In a {@code tools/list}, no {@code enum} means that any value will do; in a tool spec,
 * or in source that could not be followed, it means nothing. Their readers mark the schemas that they make.
 */
public enum Unstated {
    TYPE,
    /** Whether a number is whole. */
    INTEGER,
    VALUES,
    /** Whether there are more properties than those listed. */
    FIELDS,
    /** Whether the property that has this schema is required. */
    REQUIRED,
    /** On a tool or its annotations: the hints that are absent. */
    HINTS;

    public static final List<String> HINT_NAMES =
            List.of("readOnlyHint", "destructiveHint", "idempotentHint", "openWorldHint");

    private static final String KEY = "x-unstated";

    /** A schema of which nothing is known. */
    public static ObjectNode schema() {
        return TYPE.mark(VALUES.mark(FIELDS.mark(Json.object())));
    }

    public ObjectNode mark(ObjectNode schema) {
        if (!of(schema).contains(this)) {
            schema.withArrayProperty(KEY).add(name());
        }
        return schema;
    }

    public boolean isOn(JsonNode schema) {
        return of(schema).contains(this);
    }

    public ObjectNode unmark(ObjectNode schema) {
        Set<Unstated> rest = of(schema);
        rest.remove(this);
        schema.remove(KEY);
        rest.forEach(aspect -> aspect.mark(schema));
        return schema;
    }

    public static Set<Unstated> of(JsonNode schema) {
        Set<Unstated> marked = EnumSet.noneOf(Unstated.class);
        if (schema.has(KEY)) {
            marked.addAll(EnumSet.allOf(Unstated.class));
            marked.removeIf(aspect -> !Json.texts(schema.path(KEY)).contains(aspect.name()));
        }
        return marked;
    }
}
