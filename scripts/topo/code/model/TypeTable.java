package topo.code.model;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** The schemas of the types that a language or a library names. */
public final class TypeTable {
    private record Row(Pattern names, ObjectNode schema) {}

    private final List<Row> rows = new ArrayList<>();
    private final Map<String, Optional<Row>> known = new ConcurrentHashMap<>();

    /** A line has a JSON type, {@code any}, {@code integers} or a string's format, and then patterns of names. */
    public TypeTable(String lines) {
        for (String line : lines.lines().toList()) {
            String[] parts = line.split(": ", 2);
            ObjectNode schema = switch (parts[0]) {
                case "any" -> JsonSchemas.any();
                case "array" -> JsonSchemas.array(JsonSchemas.any());
                case "integers" -> JsonSchemas.array(JsonSchemas.integer());
                case "string", "integer", "number", "boolean", "object", "null" -> JsonSchemas.of(parts[0]);
                default -> JsonSchemas.string(parts[0]);
            };
            rows.add(new Row(Pattern.compile(parts[1].replace(' ', '|')), schema));
        }
    }

    /** A new node at each call. */
    public Optional<ObjectNode> named(String name) {
        return known.computeIfAbsent(
                        name,
                        key -> rows.stream()
                                .filter(row -> row.names().matcher(name).matches())
                                .findFirst())
                .map(row -> row.schema().deepCopy());
    }
}
