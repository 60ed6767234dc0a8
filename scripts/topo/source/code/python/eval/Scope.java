package topo.source.code.python.eval;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import topo.source.code.syntax.Node;

/** The names of a module, a class body or one call of a function. */
public final class Scope {
    private final Node node;
    private final @Nullable Scope outer;
    /** Suppliers, because an import is followed only when its name is used. */
    private final Map<String, Supplier<Value>> names = new LinkedHashMap<>();

    private @Nullable Map<String, Optional<Supplier<Value>>> replaced;
    final List<Value> results = new ArrayList<>();
    final List<Value> yielded = new ArrayList<>();
    final List<String> globals = new ArrayList<>();
    /** In a class body the class, and in a method what {@code super()} gives. */
    Value context = Value.ABSENT;
    /** Whether the arguments of this call are the ones that the code passes. */
    boolean exact;

    Scope(Node node, @Nullable Scope outer) {
        this.node = node;
        this.outer = outer;
    }

    public Node node() {
        return node;
    }

    /** In a class body, the class. */
    public Value context() {
        return context;
    }

    public List<String> names() {
        return List.copyOf(names.keySet());
    }

    public Value own(String name) {
        Supplier<Value> value = names.get(name);
        return value == null ? Value.ABSENT : value.get();
    }

    boolean has(String name) {
        return names.containsKey(name);
    }

    @Nullable
    Scope outer() {
        return outer;
    }

    void set(String name, Value value) {
        defer(name, () -> value);
    }

    /** Sets a module's name that is still None, as a function does that makes an object on first use. */
    void fillGlobal(String name, Value value) {
        if (outer != null) {
            outer.fillGlobal(name, value);
        } else if (!own(name).given() && value.truth().isPresent()) {
            set(name, value);
        }
    }

    void defer(String name, Supplier<Value> value) {
        Supplier<Value> before = names.put(name, value);
        if (replaced != null) {
            replaced.putIfAbsent(name, Optional.ofNullable(before));
        }
    }

    /** Follows a branch that may not be taken: gives what it bound, and puts back what those names were. */
    Map<String, Supplier<Value>> tentatively(Runnable branch) {
        Map<String, Optional<Supplier<Value>>> around = replaced;
        Map<String, Optional<Supplier<Value>>> inside = new LinkedHashMap<>();
        replaced = inside;
        try {
            branch.run();
        } finally {
            replaced = around;
        }
        Map<String, Supplier<Value>> bound = new LinkedHashMap<>();
        inside.forEach((name, before) ->
                bound.put(name, before.isPresent() ? names.put(name, before.get()) : names.remove(name)));
        return bound;
    }
}
