package topo.source.code.javascript.value;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import topo.source.code.syntax.Node;

/** A function of the project, with the scope that it was made in. */
public final class Closure extends Bag {
    private final Node node;
    private final Scope scope;
    private final @Nullable Value self;
    private final @Nullable Call maker;

    public Closure(Node node, Scope scope) {
        this(node, scope, null, null);
    }

    private Closure(Node node, Scope scope, @Nullable Value self, @Nullable Call maker) {
        this.node = node;
        this.scope = scope;
        this.self = self;
        this.maker = maker;
        open();
    }

    public Node node() {
        return node;
    }

    public Scope scope() {
        return scope;
    }

    public Closure boundTo(Value receiver) {
        return new Closure(node, scope, receiver, maker);
    }

    public Optional<Value> self() {
        return Optional.ofNullable(self);
    }

    public Closure madeBy(Call call) {
        Closure made = new Closure(node, scope, self, call);
        made.putAll(this);
        return made;
    }

    /** The call that returned it, such as {@code validate(schema)} or {@code catchErrors(handler)}. */
    public Optional<Call> maker() {
        return Optional.ofNullable(maker);
    }
}
