package topo.source.code.go;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import topo.source.code.go.Value.Router;
import topo.source.code.syntax.Node;

/** The variables of one call, by their declarations, and what it returns. */
final class Frame {
    private final @Nullable Frame outer;
    private final Map<Node, Value> variables = new HashMap<>();
    private Value result = Value.UNKNOWN;

    Frame(@Nullable Frame outer) {
        this.outer = outer;
    }

    Optional<Value> get(Node declaration) {
        Value value = variables.get(declaration);
        return value != null || outer == null ? Optional.ofNullable(value) : outer.get(declaration);
    }

    void declare(Node declaration, Value value) {
        if (declaration.exists()) {
            variables.put(declaration, value);
        }
    }

    /** Sets a variable in the frame that has it, else in the outermost, which is the packages'. */
    void assign(Node declaration, Value value) {
        if (outer == null || variables.containsKey(declaration)) {
            variables.put(declaration, value);
        } else {
            outer.assign(declaration, value);
        }
    }

    /** Of several returns the last counts, as the earlier ones are mostly for errors; a router outranks them all. */
    void returns(Value value) {
        boolean empty = value.equals(Value.NIL) || value.equals(Value.UNKNOWN);
        if (!empty && (value instanceof Router || !(result instanceof Router))) {
            result = value;
        }
    }

    Value result() {
        return result;
    }
}
