package topo.code.servers.value;

import java.util.HashMap;
import java.util.Map;
import topo.code.syntax.Node;

/** The values of parameters and loop variables in one call or one turn of a loop, by the patterns that name them. */
public record Scope(Map<Node, Value> values) {
    public static final Scope EMPTY = new Scope(Map.of());

    Scope with(Node pattern, Value value) {
        Map<Node, Value> more = new HashMap<>(values);
        more.put(pattern, value);
        return new Scope(more);
    }
}
