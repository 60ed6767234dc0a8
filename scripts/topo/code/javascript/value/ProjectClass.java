package topo.code.javascript.value;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import topo.code.syntax.Node;

/** A class of the project. Its properties are its static members. */
public final class ProjectClass extends JsObject {
    private static final int DEEPEST_LINEAGE = 20;

    private final Node node;
    private final JsScope scope;
    private final JsValue parent;
    private final Map<String, Closure> methods = new LinkedHashMap<>();

    public ProjectClass(Node node, JsScope scope, JsValue parent) {
        this.node = node;
        this.scope = scope;
        this.parent = parent;
        open();
    }

    public Node node() {
        return node;
    }

    public String name() {
        return node.field("name").text();
    }

    public JsScope scope() {
        return scope;
    }

    /** What it extends, or {@code undefined}. */
    public JsValue parent() {
        return parent;
    }

    /** This class and those of the project that it extends, nearest first. */
    public List<ProjectClass> lineage() {
        List<ProjectClass> lineage = new ArrayList<>();
        JsValue next = this;
        while (next instanceof ProjectClass type && lineage.size() < DEEPEST_LINEAGE) {
            lineage.add(type);
            next = type.parent;
        }
        return lineage;
    }

    public void define(String name, Closure method) {
        methods.put(name, method);
    }

    /** Its own instance methods, the constructor among them. */
    public Map<String, Closure> methods() {
        return Collections.unmodifiableMap(methods);
    }

    public Optional<JsValue> method(String name) {
        return lineage().stream()
                .flatMap(type -> Stream.<JsValue>ofNullable(type.methods.get(name)))
                .findFirst();
    }

    @Override
    public Optional<JsValue> find(String key) {
        return super.find(key)
                .or(() -> parent instanceof ProjectClass base ? base.find(key) : Optional.empty())
                .or(() -> key.equals("name") ? Optional.of(JsString.of(name())) : Optional.empty());
    }
}
