package topo.code.javascript.value;

import java.util.function.Supplier;

/** A binding whose value is looked up each time it is read, as an import's is. Scopes and objects follow it. */
public final class Link implements JsValue {
    private final Supplier<JsValue> target;
    private boolean following;

    public Link(Supplier<JsValue> target) {
        this.target = target;
    }

    public static JsValue follow(JsValue value) {
        if (!(value instanceof Link link)) {
            return value;
        }
        if (link.following) {
            return Symbolic.UNKNOWN;
        }
        link.following = true;
        try {
            return follow(link.target.get());
        } finally {
            link.following = false;
        }
    }
}
