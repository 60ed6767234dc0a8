package topo.code.python.eval;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import topo.code.syntax.Node;

/** The names of a module, a class body or one call of a function. */
public final class PyScope {
    private final Node node;
    private final @Nullable PyScope outer;
    /** Suppliers, because an import is followed only when its name is used. */
    private final Map<String, Supplier<PyValue>> names = new LinkedHashMap<>();

    private @Nullable Map<String, Optional<Supplier<PyValue>>> replaced;
    final List<PyValue> results = new ArrayList<>();
    final List<PyValue> yielded = new ArrayList<>();
    final List<String> globals = new ArrayList<>();
    /** In a class body the class, and in a method what {@code super()} gives. */
    PyValue context = PyValue.ABSENT;
    /** Whether the arguments of this call are the ones that the code passes. */
    boolean exact;

    PyScope(Node node, @Nullable PyScope outer) {
        this.node = node;
        this.outer = outer;
    }

    public Node node() {
        return node;
    }

    /** In a class body, the class. */
    public PyValue context() {
        return context;
    }

    public List<String> names() {
        return List.copyOf(names.keySet());
    }

    public PyValue own(String name) {
        Supplier<PyValue> value = names.get(name);
        return value == null ? PyValue.ABSENT : value.get();
    }

    boolean has(String name) {
        return names.containsKey(name);
    }

    @Nullable
    PyScope outer() {
        return outer;
    }

    void set(String name, PyValue value) {
        defer(name, () -> value);
    }

    /** Sets a module's name that is still None, as a function does that makes an object on first use. */
    void fillGlobal(String name, PyValue value) {
        if (outer != null) {
            outer.fillGlobal(name, value);
        } else if (!own(name).given() && value.truth().isPresent()) {
            set(name, value);
        }
    }

    void defer(String name, Supplier<PyValue> value) {
        Supplier<PyValue> before = names.put(name, value);
        if (replaced != null) {
            replaced.putIfAbsent(name, Optional.ofNullable(before));
        }
    }

    /** Follows a branch that may not be taken: gives what it bound, and puts back what those names were. */
    Map<String, Supplier<PyValue>> tentatively(Runnable branch) {
        Map<String, Optional<Supplier<PyValue>>> around = replaced;
        Map<String, Optional<Supplier<PyValue>>> inside = new LinkedHashMap<>();
        replaced = inside;
        try {
            branch.run();
        } finally {
            replaced = around;
        }
        Map<String, Supplier<PyValue>> bound = new LinkedHashMap<>();
        inside.forEach((name, before) ->
                bound.put(name, before.isPresent() ? names.put(name, before.get()) : names.remove(name)));
        return bound;
    }
}
