package topo.code.go;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import topo.code.go.GoValue.Router;
import topo.code.syntax.Node;

/** The variables of one call, by their declarations, and what it returns. */
final class GoFrame {
    private final @Nullable GoFrame outer;
    private final Map<Node, GoValue> variables = new HashMap<>();
    private GoValue result = GoValue.UNKNOWN;

    GoFrame(@Nullable GoFrame outer) {
        this.outer = outer;
    }

    Optional<GoValue> get(Node declaration) {
        GoValue value = variables.get(declaration);
        return value != null || outer == null ? Optional.ofNullable(value) : outer.get(declaration);
    }

    void declare(Node declaration, GoValue value) {
        if (declaration.exists()) {
            variables.put(declaration, value);
        }
    }

    /** Sets a variable in the frame that has it, else in the outermost, which is the packages'. */
    void assign(Node declaration, GoValue value) {
        if (outer == null || variables.containsKey(declaration)) {
            variables.put(declaration, value);
        } else {
            outer.assign(declaration, value);
        }
    }

    /** Of several returns the last counts, as the earlier ones are mostly for errors; a router outranks them all. */
    void returns(GoValue value) {
        boolean empty = value.equals(GoValue.NIL) || value.equals(GoValue.UNKNOWN);
        if (!empty && (value instanceof Router || !(result instanceof Router))) {
            result = value;
        }
    }

    GoValue result() {
        return result;
    }
}
