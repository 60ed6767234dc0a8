package topo.source.code.javascript.value;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import topo.source.code.syntax.Node;

/** The variables of a module, a function or a block. */
public final class Scope {
    private final @Nullable Scope outer;
    private final boolean uncertain;
    private final Map<String, Value> variables = new HashMap<>();

    public Scope() {
        this(null, false);
    }

    private Scope(@Nullable Scope outer, boolean uncertain) {
        this.outer = outer;
        this.uncertain = uncertain;
    }

    public Scope inner() {
        return new Scope(this, false);
    }

    /** A block that may not run, so that what it assigns outside itself is only one of two values. */
    public Scope branch() {
        return new Scope(this, true);
    }

    public void declare(String name, Value value) {
        variables.put(name, value);
    }

    public void assign(String name, Value value) {
        boolean perhaps = false;
        Scope scope = this;
        while (scope.outer != null && !scope.variables.containsKey(name)) {
            perhaps |= scope.uncertain;
            scope = scope.outer;
        }
        Value old = scope.variables.get(name);
        boolean keepsOld =
                old != null && !(old instanceof Link) && (perhaps || (old instanceof Bag && !value.isKnown()));
        scope.variables.put(name, old != null && keepsOld ? Value.either(value, old) : value);
    }

    public Optional<Value> find(String name) {
        for (Scope scope = this; scope != null; scope = scope.outer) {
            Value value = scope.variables.get(name);
            if (value != null) {
                return Optional.of(Link.follow(value));
            }
        }
        return Optional.empty();
    }

    /** A variable, or else the global of that name. */
    public Value get(String name) {
        return find(name).orElseGet(() -> Term.named(name, Node.NONE));
    }

    /** What a type's name, which may have dots, stands for. Classes and enums are found as the values they are. */
    public Value type(String name) {
        String[] parts = name.split("\\s*\\.\\s*", -1);
        String last = parts[parts.length - 1];
        if (parts.length == 1) {
            return find(Declared.key(last)).filter(Declared.class::isInstance).orElseGet(() -> get(last));
        }
        Value owner = get(parts[0]);
        for (int at = 1; at < parts.length - 1; at++) {
            owner = owner.get(parts[at]);
        }
        return owner.get(Declared.key(last)) instanceof Declared declared ? declared : owner.get(last);
    }
}
