package topo.code.python.eval;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.code.model.Doc;
import topo.code.python.eval.PyValue.Generic;
import topo.code.python.eval.PyValue.Items;
import topo.code.python.eval.PyValue.Text;
import topo.code.syntax.Node;

/** A class of the project. */
public final class PyClass implements PyValue {
    private static final int MOST_ANCESTORS = 100;
    private static final Pattern ENUM = Pattern.compile(".*(Enum|Flag|TextChoices|IntegerChoices)");

    /** A name that a class body assigns or annotates; the annotation may not exist, and the value be absent. */
    public record Field(String name, Node annotation, PyValue value, PyClass owner) {}

    private final PyScope body;
    private final PyArguments bases;
    private final List<Decorator> decorators;
    private final List<PyValue> ancestors = new ArrayList<>();

    PyClass(PyScope body, PyArguments bases, List<Decorator> decorators) {
        this.body = body;
        this.bases = bases;
        this.decorators = decorators;
        // Keeping the last of each repeat gives Python's order for all but contrived hierarchies.
        Set<PyValue> order = new LinkedHashSet<>();
        for (PyValue written : bases.positional()) {
            PyValue base = written instanceof Generic generic ? generic.base() : written;
            for (PyValue each : base instanceof PyClass parent ? parent.lineage() : List.of(base)) {
                order.remove(each);
                order.add(each);
            }
        }
        order.stream().limit(MOST_ANCESTORS).forEach(ancestors::add);
    }

    public Node node() {
        return body.node();
    }

    public PyScope body() {
        return body;
    }

    /** The bases as written, with keywords such as {@code table=True}. */
    public PyArguments bases() {
        return bases;
    }

    public List<Decorator> decorators() {
        return decorators;
    }

    @Override
    public String name() {
        return node().field("name").text();
    }

    public Doc doc() {
        return PyStrings.doc(node());
    }

    /** Itself, then what it extends, in the order in which attributes are looked for. */
    public List<PyValue> lineage() {
        return Stream.concat(Stream.of(this), ancestors.stream()).toList();
    }

    @Override
    public List<String> origins() {
        return ancestors.stream()
                .filter(ancestor -> !(ancestor instanceof PyClass))
                .flatMap(ancestor -> ancestor.origins().stream())
                .toList();
    }

    public boolean isEnum() {
        return comesFrom(ENUM);
    }

    /** The values of an enumeration. */
    @Override
    public List<PyValue> items() {
        return !isEnum()
                ? List.of()
                : fields().stream()
                        .filter(field -> field.value().given() && !field.name().startsWith("_"))
                        .map(field -> field.value() instanceof Items labelled
                                        && !labelled.items().isEmpty()
                                ? labelled.items().get(0)
                                : member(field.name()))
                        .toList();
    }

    /** Its own or an inherited attribute, as far as the project defines it. */
    public PyValue find(String name) {
        return findIn(lineage(), name);
    }

    /** As {@link #find}, with the value that {@code auto()} has in an enumeration of strings. */
    PyValue member(String name) {
        PyValue found = find(name);
        return found.name().equals("auto") && origins().toString().contains("StrEnum")
                ? new Text(name.toLowerCase(Locale.ROOT))
                : found;
    }

    /** Its own and inherited attributes by name. */
    public Map<String, PyValue> members() {
        Map<String, PyValue> members = new LinkedHashMap<>();
        for (PyClass each : oldestFirst()) {
            each.body.names().forEach(name -> members.put(name, each.body.own(name)));
        }
        return members;
    }

    /** Inherited fields first. */
    public List<Field> fields() {
        Map<String, Field> fields = new LinkedHashMap<>();
        for (PyClass each : oldestFirst()) {
            for (Node statement : each.node().field("body").children("expression_statement")) {
                Node assignment = statement.child("assignment");
                if (assignment.field("left").is("identifier")) {
                    String name = assignment.field("left").text();
                    fields.put(name, new Field(name, assignment.field("type"), each.body.own(name), each));
                }
            }
        }
        return List.copyOf(fields.values());
    }

    static PyValue findIn(List<PyValue> lineage, String name) {
        for (PyValue each : lineage) {
            PyValue found = each instanceof PyClass klass ? klass.body.own(name) : ABSENT;
            if (!found.equals(ABSENT)) {
                return found;
            }
        }
        return ABSENT;
    }

    private List<PyClass> oldestFirst() {
        List<PyClass> classes = new ArrayList<>();
        for (PyValue each : lineage()) {
            if (each instanceof PyClass klass) {
                classes.add(0, klass);
            }
        }
        return classes;
    }
}
