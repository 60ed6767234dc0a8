package topo.code.javascript.value;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import topo.code.syntax.Node;

/** A function of the project, with the scope that it was made in. */
public final class Closure extends JsObject {
    private final Node node;
    private final JsScope scope;
    private final @Nullable JsValue self;
    private final @Nullable JsCall maker;

    public Closure(Node node, JsScope scope) {
        this(node, scope, null, null);
    }

    private Closure(Node node, JsScope scope, @Nullable JsValue self, @Nullable JsCall maker) {
        this.node = node;
        this.scope = scope;
        this.self = self;
        this.maker = maker;
        open();
    }

    public Node node() {
        return node;
    }

    public JsScope scope() {
        return scope;
    }

    public Closure boundTo(JsValue receiver) {
        return new Closure(node, scope, receiver, maker);
    }

    public Optional<JsValue> self() {
        return Optional.ofNullable(self);
    }

    public Closure madeBy(JsCall call) {
        Closure made = new Closure(node, scope, self, call);
        made.putAll(this);
        return made;
    }

    /** The call that returned it, such as {@code validate(schema)} or {@code catchErrors(handler)}. */
    public Optional<JsCall> maker() {
        return Optional.ofNullable(maker);
    }
}
