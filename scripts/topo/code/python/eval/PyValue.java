package topo.code.python.eval;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import topo.base.Json;
import topo.code.model.PartialText;
import topo.code.syntax.Node;

/** What an expression stands for. Whatever comes from a library stays a term that names it. */
@SuppressWarnings("ClassInitializationDeadlock") // Values are only ever made on the analyzer's one thread.
public sealed interface PyValue
        permits PyValue.Text,
                PyValue.Constant,
                PyValue.Items,
                PyValue.Table,
                PyValue.External,
                PyValue.Member,
                PyValue.Generic,
                PyValue.Unknown,
                PyValue.Imported,
                PyValue.OnDisk,
                PyValue.Bound,
                PyValue.Super,
                PyFunction,
                PyClass,
                PyCall {

    PyValue NONE = new Constant(Json.NODES.nullNode());
    /** An argument that was not given, or a name that is not bound. */
    PyValue ABSENT = new Unknown(Node.NONE);

    /** A string that is known whole. */
    record Text(String value) implements PyValue {}

    /** A number, a truth value or None. */
    record Constant(JsonNode value) implements PyValue {}

    /** A name from a library, such as {@code fastapi.APIRouter}, or a built-in one. */
    record External(String path) implements PyValue {}

    /** An attribute that the project does not define, such as the {@code get} of a router. */
    record Member(PyValue owner, String attribute) implements PyValue {}

    /** A type with arguments, such as {@code list[int]}. */
    record Generic(PyValue base, List<PyValue> arguments) implements PyValue {}

    /** What only running the code would tell. Of a string, the outline has the known parts. */
    record Unknown(Node code, PartialText outline) implements PyValue {
        public Unknown(Node code) {
            this(code, PartialText.UNKNOWN);
        }
    }

    /** A module or package of the project, by its path without {@code .py}. */
    record Imported(String path) implements PyValue {}

    /** The path of one of the project's own files or folders. */
    record OnDisk(String path) implements PyValue {}

    /** A method with its receiver. */
    record Bound(PyFunction function, PyValue self) implements PyValue {}

    /** What {@code super()} gives in a method of a class. */
    record Super(PyClass after, PyValue self) implements PyValue {}

    /** A list, tuple or set. */
    final class Items implements PyValue {
        private static final int MOST = 20_000;
        private final List<PyValue> values = new ArrayList<>();
        /** The fields of a named tuple. */
        final Map<String, PyValue> labels = new HashMap<>(0);

        Items(Collection<? extends PyValue> first) {
            add(first);
        }

        void add(Collection<? extends PyValue> more) {
            if (values.size() + more.size() <= MOST) {
                values.addAll(more);
            } else if (values.size() <= MOST) {
                values.add(ABSENT);
            }
        }

        @Override
        public List<PyValue> items() {
            return List.copyOf(values);
        }
    }

    /** A dict, with its keys in the order written. */
    final class Table implements PyValue {
        private final Map<PyValue, PyValue> entries = new LinkedHashMap<>();

        public Map<PyValue, PyValue> entries() {
            return entries;
        }

        @Override
        public List<PyValue> items() {
            return List.copyOf(entries.keySet());
        }
    }

    static PyValue of(boolean truth) {
        return new Constant(Json.NODES.booleanNode(truth));
    }

    static PyValue list(PyValue... items) {
        return new Items(List.of(items));
    }

    /** Whether it is there and not None. */
    default boolean given() {
        return !equals(ABSENT) && !equals(NONE);
    }

    default PyValue or(PyValue other) {
        return given() ? this : other;
    }

    default Optional<String> text() {
        return this instanceof Text text ? Optional.of(text.value()) : Optional.empty();
    }

    /** As a string, with a gap for each part that is not known. */
    default PartialText outline() {
        return PyStrings.shown(this).map(PartialText::of).orElse(PartialText.UNKNOWN);
    }

    /** What a loop over it would see; nothing when that is not known. */
    default List<PyValue> items() {
        return List.of();
    }

    /** What a dict holds under a string. */
    default PyValue entry(String key) {
        return this instanceof Table table ? table.entries().getOrDefault(new Text(key), ABSENT) : ABSENT;
    }

    default List<String> texts() {
        return items().stream().flatMap(item -> item.text().stream()).toList();
    }

    /** The last part of its name; for a call, that of what was called. */
    default String name() {
        if (this instanceof External external) {
            return external.path().substring(external.path().lastIndexOf('.') + 1);
        }
        if (this instanceof Member member) {
            return member.attribute();
        }
        if (this instanceof Bound bound) {
            return bound.function().name();
        }
        return this instanceof Generic generic ? generic.base().name() : "";
    }

    /** The full names of the library's classes or functions that it is, extends or was made by. */
    default List<String> origins() {
        if (this instanceof Generic generic) {
            return generic.base().origins();
        }
        return this instanceof External external ? List.of(external.path()) : List.of();
    }

    /** Whether one of its {@link #origins} matches. */
    default boolean comesFrom(Pattern origin) {
        return origins().stream().anyMatch(name -> origin.matcher(name).matches());
    }

    default Optional<Boolean> truth() {
        if (this instanceof Constant constant) {
            return Optional.of(constant.value().asBoolean());
        }
        if (this instanceof Items || this instanceof Table) {
            return Optional.of(!items().isEmpty());
        }
        if (this instanceof PyFunction || this instanceof PyClass || this instanceof Imported) {
            return Optional.of(true);
        }
        return text().map(text -> !text.isEmpty());
    }

    default boolean isFalse() {
        return equals(of(false));
    }

    default boolean isTrue() {
        return equals(of(true));
    }

    /** As JSON, if it is a scalar other than None or a flat list of such. */
    default Optional<JsonNode> json() {
        if (this instanceof Items) {
            List<JsonNode> all = items().stream()
                    .filter(item -> !(item instanceof Items))
                    .flatMap(item -> item.json().stream())
                    .toList();
            return all.size() == items().size() ? Optional.of(Json.array().addAll(all)) : Optional.empty();
        }
        if (this instanceof Table) {
            return items().isEmpty() ? Optional.of(Json.object()) : Optional.empty();
        }
        return this instanceof Constant constant && given()
                ? Optional.of(constant.value())
                : text().map(Json.NODES::textNode);
    }
}
