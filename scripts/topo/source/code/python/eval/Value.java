package topo.source.code.python.eval;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import topo.io.Json;
import topo.source.code.syntax.Node;

/** What an expression stands for. Whatever comes from a library stays a term that names it. */
@SuppressWarnings("ClassInitializationDeadlock") // Values are only ever made on the analyzer's one thread.
public sealed interface Value
        permits Value.Text,
                Value.Constant,
                Value.Items,
                Value.Table,
                Value.External,
                Value.Member,
                Value.Generic,
                Value.Unknown,
                Value.Imported,
                Value.OnDisk,
                Value.Bound,
                Value.Super,
                Func,
                Klass,
                Call {
    /** Stands for the unknown part of a string. */
    String HOLE = "\0";

    Value NONE = new Constant(Json.NODES.nullNode());
    /** An argument that was not given, or a name that is not bound. */
    Value ABSENT = new Unknown(Node.NONE);

    /** A string. */
    record Text(String value) implements Value {}

    /** A number, a truth value or None. */
    record Constant(JsonNode value) implements Value {}

    /** A name from a library, such as {@code fastapi.APIRouter}, or a built-in one. */
    record External(String path) implements Value {}

    /** An attribute that the project does not define, such as the {@code get} of a router. */
    record Member(Value owner, String attribute) implements Value {}

    /** {@code list[int]}. */
    record Generic(Value base, List<Value> arguments) implements Value {}

    /** What only running the code would tell. Of a string, the outline has the known parts, with holes between. */
    record Unknown(Node code, String outline) implements Value {
        public Unknown(Node code) {
            this(code, HOLE);
        }
    }

    /** A module or package of the project, by its path without {@code .py}. */
    record Imported(String path) implements Value {}

    /** The path of one of the project's own files or folders. */
    record OnDisk(String path) implements Value {}

    /** A method with its receiver. */
    record Bound(Func function, Value self) implements Value {}

    /** What {@code super()} gives in a method of a class. */
    record Super(Klass after, Value self) implements Value {}

    /** A list, tuple or set. */
    final class Items implements Value {
        private static final int MOST = 20_000;
        private final List<Value> values = new ArrayList<>();
        /** The fields of a named tuple. */
        final Map<String, Value> labels = new HashMap<>(0);

        Items(Collection<? extends Value> first) {
            add(first);
        }

        void add(Collection<? extends Value> more) {
            if (values.size() + more.size() <= MOST) {
                values.addAll(more);
            } else if (values.size() <= MOST) {
                values.add(ABSENT);
            }
        }

        @Override
        public List<Value> items() {
            return List.copyOf(values);
        }
    }

    /** A dict. */
    final class Table implements Value {
        private final Map<Value, Value> entries = new LinkedHashMap<>();

        public Map<Value, Value> entries() {
            return entries;
        }

        @Override
        public List<Value> items() {
            return List.copyOf(entries.keySet());
        }
    }

    static Value of(boolean truth) {
        return new Constant(Json.NODES.booleanNode(truth));
    }

    static Value list(Value... items) {
        return new Items(List.of(items));
    }

    /** Whether it is there and not None. */
    default boolean given() {
        return !equals(ABSENT) && !equals(NONE);
    }

    default Value or(Value other) {
        return given() ? this : other;
    }

    default Optional<String> text() {
        return this instanceof Text text ? Optional.of(text.value()) : Optional.empty();
    }

    /** As a string, with a {@link #HOLE} for each part that is not known. */
    default String outline() {
        return Strings.shown(this).orElse(HOLE);
    }

    /** What a loop over it would see; nothing when that is not known. */
    default List<Value> items() {
        return List.of();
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
        if (this instanceof Func || this instanceof Klass || this instanceof Imported) {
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
