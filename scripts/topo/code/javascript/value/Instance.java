package topo.code.javascript.value;

import java.util.Optional;

/** An object made with {@code new} from a class of the project. */
public final class Instance extends JsObject {
    private final ProjectClass type;
    private JsValue base = Scalar.NOTHING;

    public Instance(ProjectClass type) {
        this.type = type;
        open();
    }

    public ProjectClass type() {
        return type;
    }

    /** What the constructor of a library's class made of it, such as a router; else {@code undefined}. */
    public JsValue base() {
        return base;
    }

    public void extend(JsValue made) {
        base = made;
    }

    @Override
    public Optional<JsValue> find(String key) {
        return super.find(key).or(() -> type.method(key));
    }
}
