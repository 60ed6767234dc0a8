package topo.code.python.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import topo.code.model.Doc;
import topo.code.syntax.Node;

/** A function or lambda of the project. Its name keeps standing for it, whatever decorates it. */
public final class PyFunction implements PyValue {
    /** A parameter; its annotation and default may not exist. */
    public record Param(String name, Node annotation, Node fallback, String stars) {}

    private final Node node;
    private final PyScope scope;
    private final List<Decorator> decorators;

    PyFunction(Node node, PyScope scope, List<Decorator> decorators) {
        this.node = node;
        this.scope = scope;
        this.decorators = decorators;
    }

    public Node node() {
        return node;
    }

    /** Where it is defined, and where its annotations and defaults are evaluated. */
    public PyScope scope() {
        return scope;
    }

    public List<Decorator> decorators() {
        return decorators;
    }

    public Optional<Decorator> decorator(String... names) {
        List<String> wanted = List.of(names);
        return decorators.stream()
                .filter(each -> wanted.contains(each.name())
                        || wanted.contains(each.value().name()))
                .findFirst();
    }

    @Override
    public String name() {
        return node.field("name").text();
    }

    /** {@code Client.send} for a method. */
    public String fullName() {
        return isMethod() ? scope.node().field("name").text() + "." + name() : name();
    }

    public boolean isMethod() {
        return scope.node().is("class_definition");
    }

    public Doc doc() {
        return PyStrings.doc(node);
    }

    /** The parameters without {@code self}, {@code *args} and {@code **kwargs}. */
    public List<Param> inputs() {
        return parameters().stream()
                .skip(isMethod() && decorator("staticmethod").isEmpty() ? 1 : 0)
                .filter(parameter -> parameter.stars().isEmpty())
                .toList();
    }

    public List<Param> parameters() {
        List<Param> all = new ArrayList<>();
        for (Node each : node.field("parameters").children()) {
            Node named =
                    each.is("typed_parameter", "default_parameter", "typed_default_parameter") ? each.child(0) : each;
            if (!each.is("positional_separator", "keyword_separator")) {
                String stars = named.is("list_splat_pattern") ? "*" : named.is("dictionary_splat_pattern") ? "**" : "";
                String name = (stars.isEmpty() ? named : named.child(0)).text();
                all.add(new Param(name, each.field("type"), each.field("value"), stars));
            }
        }
        return all;
    }
}
