package topo.code.servers;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.base.Json;
import topo.code.servers.value.Evaluator;
import topo.code.servers.value.Functions;
import topo.code.servers.value.Scope;
import topo.code.servers.value.Value;
import topo.code.servers.value.Value.Code;
import topo.code.syntax.Node;

/** The schemas that Java's frameworks make of a method's parameters. */
final class JavaTypes {
    /** What a framework passes by itself. */
    private static final Pattern INJECTED =
            Pattern.compile("ToolContext|Mcp\\w*(Context|Exchange)|Mcp(Log|Meta|Connection)"
                    + "|CallToolRequest|RequestId|Progress|Sampling|Roots|Elicitation|Cancellation|RawMessage|Meta");

    private final Evaluator values;
    private final ToolBuilder draft;

    JavaTypes(Evaluator values, ToolBuilder draft) {
        this.values = values;
        this.draft = draft;
    }

    /** The annotation of a declaration whose name matches. */
    static Node annotation(Node declaration, String names) {
        return declaration.child("modifiers").children("annotation", "marker_annotation").stream()
                .filter(one -> Functions.lastName(one.field("name")).matches(names))
                .findFirst()
                .orElse(Node.NONE);
    }

    ObjectNode signature(Node method) {
        ObjectNode schema = ToolBuilder.typed("object");
        for (Node parameter : method.field("parameters").children("formal_parameter")) {
            Node type = parameter.field("type");
            boolean injected = INJECTED.matcher(Functions.lastName(type)).matches()
                    && !(values.of(type, Scope.EMPTY) instanceof Code);
            if (!injected && !annotation(parameter, "McpProgressToken").exists()) {
                field(schema, parameter, parameter.field("name").text(), true);
            }
        }
        return schema;
    }

    /** Frameworks agree that a parameter is required unless it is marked, and disagree on a field. */
    private void field(ObjectNode owner, Node declaration, String name, boolean isParameter) {
        Value note = values.arguments(annotation(declaration, "(Mcp)?ToolParam|ToolArg|JsonProperty"), Scope.EMPTY);
        Value key = Stream.of(note.get("name"), note.get("value"), note.item(0))
                .filter(Value::isText)
                .findFirst()
                .orElse(Value.of(name));
        Node type = declaration.field("type");
        Value required = note.fields().getOrDefault("required", Value.ABSENT);
        boolean optional = note.fields().containsKey("defaultValue")
                || Functions.lastName(type).startsWith("Optional");
        ObjectNode schema = of(type);
        if (!required.json().isBoolean()
                && (required.exists()
                        || !isParameter
                        || annotation(declaration, "Nullable").exists())) {
            Unstated.REQUIRED.mark(schema);
        }
        ToolBuilder.field(owner, key.text(), schema, required.json().asBoolean(!optional));
    }

    private ObjectNode of(Node type) {
        if (type.is("array_type")) {
            return ToolBuilder.array(of(type.field("element")));
        }
        Node arguments = type.child("type_arguments");
        String name = type.is("integral_type", "floating_point_type", "boolean_type")
                ? type.text()
                : Functions.lastName(type);
        return switch (name) {
            case "String", "char", "Character", "UUID", "URI", "LocalDate", "LocalDateTime", "Instant" ->
                ToolBuilder.typed("string");
            case "int", "Integer", "long", "Long", "short", "Short", "BigInteger", "OptionalInt", "OptionalLong" ->
                ToolBuilder.typed("integer");
            case "double", "Double", "float", "Float", "BigDecimal", "OptionalDouble" -> ToolBuilder.typed("number");
            case "boolean", "Boolean" -> ToolBuilder.typed("boolean");
            case "List", "Set", "Collection" -> ToolBuilder.array(of(arguments.child(0)));
            case "Map" -> ToolBuilder.map(Unstated.schema());
            case "Optional" -> of(arguments.child(0));
            case "Object" -> Unstated.schema();
            default -> {
                Value declared = values.of(type, Scope.EMPTY);
                yield declared instanceof Code
                        ? draft.nested(declared, () -> declared(declared.at()))
                        : draft.unknown(type);
            }
        };
    }

    private ObjectNode declared(Node type) {
        Node body = type.field("body");
        if (type.is("enum_declaration")) {
            List<String> names = body.children("enum_constant").stream()
                    .map(one -> one.field("name").text())
                    .toList();
            ObjectNode schema = ToolBuilder.typed("string");
            return body.text().contains("@Json") ? Unstated.VALUES.mark(schema) : schema.set("enum", Json.array(names));
        }
        ObjectNode schema = ToolBuilder.typed("object");
        type.field("parameters")
                .children()
                .forEach(one -> field(schema, one, one.field("name").text(), false));
        for (Node field : body.children("field_declaration")) {
            if (!field.child("modifiers").child("static").exists()
                    && !annotation(field, "JsonIgnore").exists()) {
                field.fields("declarator")
                        .forEach(one -> field(schema, field, one.field("name").text(), false));
            }
        }
        return type.is("record_declaration") ? schema : Unstated.FIELDS.mark(schema);
    }
}
