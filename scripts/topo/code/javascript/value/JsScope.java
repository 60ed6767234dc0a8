package topo.code.javascript.value;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;
import topo.code.syntax.Node;

/** The variables of a module, a function or a block. */
public final class JsScope {
    private final @Nullable JsScope outer;
    private final boolean uncertain;
    private final BinaryOperator<JsValue> either;
    private final Map<String, JsValue> variables = new HashMap<>();

    /** The function gives the value of a variable that is one of two. */
    public JsScope(BinaryOperator<JsValue> either) {
        this(null, false, either);
    }

    private JsScope(@Nullable JsScope outer, boolean uncertain, BinaryOperator<JsValue> either) {
        this.either = either;
        this.outer = outer;
        this.uncertain = uncertain;
    }

    public JsScope inner() {
        return new JsScope(this, false, either);
    }

    /** A block that may not run, so that what it assigns outside itself is only one of two values. */
    public JsScope branch() {
        return new JsScope(this, true, either);
    }

    public void declare(String name, JsValue value) {
        variables.put(name, value);
    }

    public void assign(String name, JsValue value) {

        JsScope scope = this;
        while (scope.outer != null && !scope.variables.containsKey(name)) {

            scope = scope.outer;
        }
        JsValue old = scope.variables.get(name);
        boolean keepsOld = old != null
                && !(old instanceof Link)
                && (mayNotChange(name) || (old instanceof JsObject && !value.isKnown()));
        scope.variables.put(name, old != null && keepsOld ? either.apply(value, old) : value);
    }

    /** Whether this block may not run although the one that declares a variable does. */
    public boolean mayNotChange(String name) {
        return outer != null && !variables.containsKey(name) && (uncertain || outer.mayNotChange(name));
    }

    public Optional<JsValue> find(String name) {
        for (JsScope scope = this; scope != null; scope = scope.outer) {
            JsValue value = scope.variables.get(name);
            if (value != null) {
                return Optional.of(Link.follow(value));
            }
        }
        return Optional.empty();
    }

    /** A variable, or else the global of that name. */
    public JsValue get(String name) {
        return find(name).orElseGet(() -> Symbolic.named(name, Node.NONE));
    }

    /** What a type's name, which may have dots, stands for. Classes and enums are found as the values they are. */
    public JsValue type(String name) {
        String[] parts = name.split("\\s*\\.\\s*", -1);
        String last = parts[parts.length - 1];
        if (parts.length == 1) {
            return find(Declared.key(last)).filter(Declared.class::isInstance).orElseGet(() -> get(last));
        }
        JsValue owner = get(parts[0]);
        for (int at = 1; at < parts.length - 1; at++) {
            owner = owner.get(parts[at]);
        }
        return owner.get(Declared.key(last)) instanceof Declared declared ? declared : owner.get(last);
    }
}
