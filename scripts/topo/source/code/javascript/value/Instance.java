package topo.source.code.javascript.value;

import java.util.Optional;

/** An object made with {@code new} from a class of the project. */
public final class Instance extends Bag {
    private final ProjectClass type;
    private Value base = Scalar.NOTHING;

    public Instance(ProjectClass type) {
        this.type = type;
        open();
    }

    public ProjectClass type() {
        return type;
    }

    /** What the constructor of a library's class made of it, such as a router; else {@code undefined}. */
    public Value base() {
        return base;
    }

    public void extend(Value made) {
        base = made;
    }

    @Override
    public Optional<Value> find(String key) {
        return super.find(key).or(() -> type.method(key));
    }
}
