package topo.source.code.model;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;

/** Keeps the schemas of named types finite: a type inside itself, or too far in, becomes an object with a title. */
public final class Expansion {
    private static final int DEEPEST = 5;
    private static final int MOST_TYPES = 40;

    private final Set<Object> open = new HashSet<>();
    private int expanded;

    /** Builds a named type's schema, unless a limit is reached. The key identifies the type, as its node does. */
    public ObjectNode of(Object key, String typeName, Supplier<ObjectNode> build) {
        expanded = open.isEmpty() ? 0 : expanded + 1;
        if (open.size() >= DEEPEST || expanded >= MOST_TYPES || !open.add(key)) {
            return Schemas.object(typeName);
        }
        try {
            return build.get();
        } finally {
            open.remove(key);
        }
    }
}
