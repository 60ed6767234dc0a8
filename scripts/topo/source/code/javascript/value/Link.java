package topo.source.code.javascript.value;

import java.util.function.Supplier;

/** A binding whose value is looked up each time it is read, as an import's is. Scopes and objects follow it. */
public final class Link implements Value {
    private final Supplier<Value> target;
    private boolean following;

    public Link(Supplier<Value> target) {
        this.target = target;
    }

    public static Value follow(Value value) {
        if (!(value instanceof Link link)) {
            return value;
        }
        if (link.following) {
            return Term.UNKNOWN;
        }
        link.following = true;
        try {
            return follow(link.target.get());
        } finally {
            link.following = false;
        }
    }
}
