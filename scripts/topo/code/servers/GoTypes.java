package topo.code.servers;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import topo.base.Json;
import topo.code.servers.value.Evaluator;
import topo.code.servers.value.Functions;
import topo.code.servers.value.Scope;
import topo.code.servers.value.Value;
import topo.code.servers.value.Value.Code;
import topo.code.syntax.Node;

/** The schemas that Go's libraries make of structs and their tags. */
final class GoTypes {
    private final Evaluator values;
    private final ToolBuilder draft;

    GoTypes(Evaluator values, ToolBuilder draft) {
        this.values = values;
        this.draft = draft;
    }

    /** A schema that is written out, or made of a type by {@code For[T]} or {@code WithInputSchema[T]}. */
    ObjectNode written(Value value) {
        return new WrittenSchemas(draft, this::generated).of(value);
    }

    /** The type of a handler's last parameter. */
    ObjectNode input(Value handler) {
        List<Functions.Parameter> parameters = Functions.parameters(handler.at());
        if (!(handler instanceof Code) || parameters.isEmpty()) {
            return draft.unknown(handler.at());
        }
        return of(parameters.get(parameters.size() - 1).type());
    }

    private ObjectNode generated(Value made) {
        Node call = made.at();
        Node type = call.field("type_arguments").exists()
                ? call.field("type_arguments").child(0)
                : call.field("function").field("index");
        return made.isCall("For", "WithInputSchema") && type.exists() ? of(type) : draft.unknown(call);
    }

    private ObjectNode of(Node type) {
        return switch (type.type()) {
            case "pointer_type", "type_elem", "parenthesized_type" -> of(type.child(0));
            case "slice_type", "array_type" ->
                type.textIs("[]byte") ? Unstated.schema() : ToolBuilder.array(of(type.field("element")));
            case "map_type" -> ToolBuilder.map(of(type.field("value")));
            case "interface_type" -> Json.object();
            case "struct_type" -> struct(type);
            default -> named(type);
        };
    }

    private ObjectNode named(Node type) {
        Value declared = values.of(type, Scope.EMPTY);
        if (declared.at().is("type_spec", "type_alias")) {
            ObjectNode schema = draft.nested(declared, () -> of(declared.at().field("type")));
            // A named type can bring its own schema.
            return schema.has("properties") ? schema : Unstated.VALUES.mark(schema);
        }
        return switch (type.text().replaceFirst("^u?(int|float)\\d*$", "$1")) {
            case "string", "time.Time" -> ToolBuilder.typed("string");
            case "int" -> ToolBuilder.typed("integer");
            case "float" -> ToolBuilder.typed("number");
            case "bool" -> ToolBuilder.typed("boolean");
            case "any" -> Json.object();
            default -> draft.unknown(type);
        };
    }

    private ObjectNode struct(Node type) {
        ObjectNode schema = ToolBuilder.typed("object");
        for (Node field : type.child(0).children("field_declaration")) {
            List<String> json = tag(field, "json");
            if (json.get(0).isEmpty() && field.fields("name").isEmpty()) {
                ToolBuilder.merge(schema, of(field.field("type")));
            }
            List<Node> names = field.fields("name").isEmpty() && !json.get(0).isEmpty()
                    ? List.of(field.field("type"))
                    : field.fields("name");
            for (Node name : json.equals(List.of("-")) ? List.<Node>of() : names) {
                if (Functions.lastName(name).matches("\\p{Lu}.*")) {
                    field(schema, json.get(0).isEmpty() ? name.text() : json.get(0), field);
                }
            }
        }
        return schema;
    }

    /** The official SDK's tag is a description. Other libraries' is a list of settings, which may decide the need. */
    private void field(ObjectNode owner, String name, Node field) {
        ObjectNode schema = of(field.field("type"));
        List<String> settings = tag(field, "jsonschema");
        boolean optional = tag(field, "json").stream().skip(1).anyMatch(one -> one.matches("omitempty|omitzero"));
        boolean required = settings.contains("required");
        if (!required && !optional && settings.stream().anyMatch(one -> one.matches("(?s)\\w+=.*"))) {
            Unstated.REQUIRED.mark(schema);
        }
        ObjectNode valued = schema.path("items") instanceof ObjectNode items ? items : schema;
        for (String setting :
                settings.stream().filter(one -> one.startsWith("enum=")).toList()) {
            if (valued.path("type").asText().equals("string")) {
                Unstated.VALUES.unmark(valued).withArrayProperty("enum").add(setting.substring("enum=".length()));
            } else {
                Unstated.VALUES.mark(valued);
            }
        }
        ToolBuilder.field(owner, name, schema, required || !optional);
    }

    private static List<String> tag(Node field, String key) {
        Matcher tag = Pattern.compile("\\b" + key + ":\"((?:[^\"\\\\]++|\\\\.)*+)\"")
                .matcher(field.field("tag").text());
        return List.of((tag.find() ? tag.group(1) : "").split(",", -1));
    }
}
