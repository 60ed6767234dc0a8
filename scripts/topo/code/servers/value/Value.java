package topo.code.servers.value;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import topo.base.Json;
import topo.code.syntax.Node;
import topo.code.syntax.SourceFile;

/** What an expression stands for, as far as the source alone tells. Steps can be chained, as none gives null. */
public sealed interface Value {
    /** What is known not to be there: a field that an object lacks, or an argument that was not given. */
    @SuppressWarnings("ClassInitializationDeadlock") // Absent is made here only, so no thread starts with it.
    Value ABSENT = new Absent();

    /** See {@link #ABSENT}. */
    record Absent() implements Value {}

    /** What only running the code would tell. */
    record Unknown(Node at) implements Value {}

    /** A text, a number, a truth value or null. */
    record Literal(JsonNode json) implements Value {}

    /** A list. An open one may hold more than these, or not all of them. */
    record Items(List<Value> items, boolean open) implements Value {}

    /** An object, a map or a struct. An open one may have more fields, because of the code at a place. */
    record Fields(Map<String, Value> fields, boolean open, Node at) implements Value {
        public Fields(Map<String, Value> fields, boolean open) {
            this(fields, open, Node.NONE);
        }
    }

    /** A library's name or a call of it, with its positional and named arguments: {@code z}, {@code z.array(x)}. */
    record Call(Value receiver, String name, List<Value> items, Map<String, Value> fields, boolean open, Node at)
            implements Value {}

    /** A function, a class or a type of the project. */
    record Code(Node at, Scope scope) implements Value {}

    /** An imported module or package of the project. */
    record Namespace(List<SourceFile> files) implements Value {}

    static Value of(String text) {
        return new Literal(Json.NODES.textNode(text));
    }

    static Value of(JsonNode json) {
        if (json.isArray()) {
            return new Items(json.valueStream().map(Value::of).toList(), false);
        }
        Map<String, Value> fields = new LinkedHashMap<>();
        json.properties().forEach(field -> fields.put(field.getKey(), of(field.getValue())));
        return json.isObject() ? new Fields(fields, false) : new Literal(json);
    }

    static Call named(Value receiver, String name, Node at) {
        return new Call(receiver, name, List.of(), Map.of(), false, at);
    }

    default Node at() {
        return Node.NONE;
    }

    default JsonNode json() {
        return Json.NODES.missingNode();
    }

    default String name() {
        return "";
    }

    default Value receiver() {
        return ABSENT;
    }

    default List<Value> items() {
        return List.of();
    }

    default Map<String, Value> fields() {
        return Map.of();
    }

    default boolean open() {
        return false;
    }

    /** False for what is absent or null. */
    default boolean exists() {
        return !(this instanceof Absent) && !json().isNull();
    }

    default boolean isText() {
        return json().isTextual();
    }

    /** The text, or "" for anything else. */
    default String text() {
        return isText() ? json().asText() : "";
    }

    default boolean isCall(String... names) {
        return this instanceof Call && List.of(names).contains(name());
    }

    default Value or(Value other) {
        return exists() ? this : other;
    }

    default Value item(int index) {
        return index >= 0 && index < items().size() ? items().get(index) : ABSENT;
    }

    /**
     * A field, a named argument or what a builder was given, in any language's spelling: {@code inputSchema} also
     * finds {@code InputSchema} and {@code input_schema}.
     */
    default Value get(String key) {
        for (Map.Entry<String, Value> field : fields().entrySet()) {
            if (field.getKey().replace("_", "").equalsIgnoreCase(key)) {
                return field.getValue();
            }
        }
        for (Value step = this; step instanceof Call; step = step.receiver()) {
            if (step.name().equals(key) && !step.items().isEmpty()) {
                return step.item(step.items().size() - 1);
            }
            if (step.isCall("builder")) {
                return ABSENT;
            }
        }
        boolean whole = this instanceof Fields || !fields().isEmpty() || !exists();
        return whole && !open() ? ABSENT : new Unknown(at());
    }

    /** The values of a list of literals, if all of them are known. */
    default Optional<ArrayNode> literals() {
        if (!(this instanceof Items) || open() || !items().stream().allMatch(Literal.class::isInstance)) {
            return Optional.empty();
        }
        return Optional.of(Json.array().addAll(items().stream().map(Value::json).toList()));
    }
}
