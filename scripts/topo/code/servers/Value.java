package topo.code.servers;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import topo.base.Json;
import topo.code.syntax.Node;

/** What a part of a tool's declaration stands for, in any language. Steps can be chained, as none gives null. */
sealed interface Value {
    /** What is known not to be there: a field that an object lacks, or an argument that was not given. */
    @SuppressWarnings("ClassInitializationDeadlock") // Values are only ever made on one thread.
    Value ABSENT = new Literal(Json.NODES.missingNode());

    /** The key of the entry that stands for the fields that are not known. */
    String MORE = "...";

    /** What only running the code would tell. */
    record Unknown(Node at) implements Value {}

    /** A text, a number, a truth value or null. */
    record Literal(JsonNode json) implements Value {}

    /** A list, in which an unknown item may stand for any number of them. */
    record Items(List<Value> items) implements Value {}

    /** An object, a map or a struct. */
    record Fields(Map<String, Value> fields) implements Value {}

    /** The call of a library's function. It has {@link #MORE} as a field once code has changed its result. */
    record Call(Value receiver, String name, List<Value> items, Map<String, Value> fields, Node at) implements Value {}

    /** A function of the project, with the variables around it. */
    record Code(Node at, Tracer.Frame frame) implements Value {}

    /** A schema that a library makes, of a type or a validator. */
    record Derived(Node at, Function<ToolBuilder, ObjectNode> schema) implements Value {}

    static Value of(String text) {
        return new Literal(Json.NODES.textNode(text));
    }

    /** A format with its arguments filled in. */
    static Value formatted(List<Value> arguments, Node at) {
        List<Value> parts = new ArrayList<>();
        Value given = new Items(arguments);
        for (String piece : given.item(0).text().split("%[sdv]", -1)) {
            parts.addAll(List.of(parts.isEmpty() ? of("") : given.item(parts.size() / 2), of(piece)));
        }
        return given.item(0).isText() ? joined(parts, at) : new Unknown(at);
    }

    static Value joined(List<Value> parts, Node at) {
        String text = parts.stream().map(part -> part.json().asText()).collect(Collectors.joining());
        return parts.stream().allMatch(Literal.class::isInstance) && text.length() < Tracer.LONGEST
                ? of(text)
                : new Unknown(at);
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

    /** False for what is absent or null. */
    default boolean exists() {
        return !(this instanceof Literal) || !(json().isNull() || json().isMissingNode());
    }

    default boolean isText() {
        return json().isTextual();
    }

    /** The text, or "" for anything else. */
    default String text() {
        return isText() ? json().asText() : "";
    }

    default boolean isCall(String... names) {
        return List.of(names).contains(name());
    }

    default Value or(Value other) {
        return exists() ? this : other;
    }

    default Value item(int index) {
        return index < items().size() ? items().get(index) : ABSENT;
    }

    /** A field in any spelling: {@code inputSchema} also finds {@code InputSchema} and {@code input_schema}. */
    default Value get(String key) {
        for (Map.Entry<String, Value> field : fields().entrySet()) {
            if (field.getKey().replace("_", "").equalsIgnoreCase(key)) {
                return field.getValue();
            }
        }
        return this instanceof Fields || !exists() ? fields().getOrDefault(MORE, ABSENT) : new Unknown(at());
    }

    /** The values of a list of literals, if all of them are known. */
    default Optional<ArrayNode> literals() {
        return this instanceof Items && items().stream().allMatch(Literal.class::isInstance)
                ? Optional.of(
                        Json.array().addAll(items().stream().map(Value::json).toList()))
                : Optional.empty();
    }
}
