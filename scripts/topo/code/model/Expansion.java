package topo.code.model;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Keeps the schemas of named types finite: a type inside itself, or too far in, becomes an object with a title. */
public final class Expansion {
    private static final int DEEPEST = 5;
    private static final int MOST_TYPES = 40;

    private final Set<Object> open = new HashSet<>();
    private final Map<Object, ObjectNode> outermost = new HashMap<>();
    private int expanded;

    /**
     * As {@link #of}, for a type that takes no type arguments. At the top of a schema it is always expanded alike, so
     * that is done once, and all that is below the top level is shared.
     */
    public ObjectNode shared(Object key, String typeName, Supplier<ObjectNode> build) {
        if (!open.isEmpty()) {
            return of(key, typeName, build);
        }
        return JsonSchemas.copy(outermost.computeIfAbsent(key, first -> of(key, typeName, build)));
    }

    /** Builds a named type's schema, unless a limit is reached. The key identifies the type, as its node does. */
    public ObjectNode of(Object key, String typeName, Supplier<ObjectNode> build) {
        expanded = open.isEmpty() ? 0 : expanded + 1;
        if (open.size() >= DEEPEST || expanded >= MOST_TYPES || !open.add(key)) {
            return JsonSchemas.object(typeName);
        }
        try {
            return build.get();
        } finally {
            open.remove(key);
        }
    }
}
