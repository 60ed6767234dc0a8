package topo.code.servers;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import topo.base.Json;
import topo.code.servers.value.Evaluator;
import topo.code.servers.value.Functions;
import topo.code.servers.value.Functions.Parameter;
import topo.code.servers.value.Scope;
import topo.code.servers.value.Value;
import topo.code.servers.value.Value.Code;
import topo.code.servers.value.Value.Items;
import topo.code.syntax.Node;

/** The schemas that Pydantic makes of Python's signatures, type hints and classes. */
final class PythonTypes {
    private final Evaluator values;
    private final ToolBuilder draft;

    PythonTypes(Evaluator values, ToolBuilder draft) {
        this.values = values;
        this.draft = draft;
    }

    /** A dictionary, or a model's own schema. */
    ObjectNode written(Value value) {
        return new WrittenSchemas(
                        draft,
                        made -> made.isCall("model_json_schema", "schema") && made.receiver() instanceof Code
                                ? of(made.receiver(), made.at())
                                : draft.unknown(made.at()))
                .of(value);
    }

    ObjectNode signature(Value function, Value excluded) {
        if (!(function instanceof Code code)) {
            return draft.unknown(function.at());
        }
        ObjectNode schema = ToolBuilder.typed("object");
        for (Parameter parameter : Functions.parameters(code.at())) {
            String name = parameter.pattern().text();
            Value fallback = values.of(parameter.fallback(), code.scope());
            boolean injected =
                    parameter.type().text().matches("(?s)(Optional\\[|Annotated\\[)?[\"']?(\\w+\\.)*(MCP)?Context\\b.*")
                            || fallback.name().matches("Depends|Current[A-Z]\\w+")
                            || values.of(parameter.type(), code.scope()).isCall("Context")
                            || name.matches("self|cls");
            if (parameter.rest()) {
                draft.unknown(parameter.pattern(), Unstated.FIELDS, schema);
            } else if (!injected && !excluded.items().contains(Value.of(name))) {
                field(schema, name, parameter.type(), parameter.fallback(), code.scope(), true);
            }
        }
        return schema;
    }

    private void field(ObjectNode owner, String name, Node hint, Node fallback, Scope scope, boolean total) {
        Value type = values.of(hint, scope);
        Value given = values.of(fallback, scope);
        boolean optional = (fallback.exists() && !given.isCall("Field", "field")) || type.isCall("NotRequired");
        String key = name;
        List<Value> notes = new ArrayList<>(type.isCall("Annotated") ? type.items() : List.of());
        notes.add(given);
        for (Value note :
                notes.stream().filter(one -> one.isCall("Field", "field")).toList()) {
            Value first = note.fields().getOrDefault("default", note.item(0));
            boolean hasDefault = !first.equals(Value.ABSENT) && !first.at().is("ellipsis");
            optional |= hasDefault || note.fields().containsKey("default_factory");
            key = note.get("alias").isText() ? note.get("alias").text() : key;
        }
        ObjectNode schema = hint.exists() ? of(type, hint) : Unstated.schema();
        ToolBuilder.field(owner, key, schema, !optional && (total || type.isCall("Required")));
    }

    private ObjectNode of(Value type, Node at) {
        return draft.nested(type, () -> {
            if (type.isText()) {
                return type.text().matches("\\w+") ? of(values.name(type.text(), at), at) : draft.unknown(at);
            }
            if (type.json().isNull()) {
                return ToolBuilder.typed("null");
            }
            return type instanceof Code ? ofClass(type.at()) : named(type, at);
        });
    }

    private ObjectNode named(Value type, Node at) {
        Value first = type.item(0);
        return switch (type.name()) {
            case "str", "bytes", "StrictStr", "constr", "EmailStr", "AnyUrl", "HttpUrl", "AnyHttpUrl" ->
                ToolBuilder.typed("string");
            case "datetime", "date", "time", "timedelta", "UUID", "Path" -> ToolBuilder.typed("string");
            case "int", "StrictInt", "conint", "PositiveInt", "NonNegativeInt" -> ToolBuilder.typed("integer");
            case "float", "StrictFloat", "confloat", "PositiveFloat" -> ToolBuilder.typed("number");
            case "bool", "StrictBool" -> ToolBuilder.typed("boolean");
            case "Any", "object" -> Json.object();
            case "list", "List", "Sequence", "Iterable", "set", "Set", "frozenset" ->
                ToolBuilder.array(first.exists() ? of(first, at) : Json.object());
            case "tuple", "Tuple" -> ToolBuilder.array(Unstated.schema());
            case "dict", "Dict", "Mapping" ->
                ToolBuilder.map(type.item(1).exists() ? of(type.item(1), at) : Json.object());
            case "Annotated", "Required", "NotRequired" -> of(first, at);
            case "Optional" -> ToolBuilder.anyOf(List.of(of(first, at), ToolBuilder.typed("null")));
            case "Union" ->
                ToolBuilder.anyOf(type.items().stream().map(one -> of(one, at)).toList());
            case "Literal" -> enumeration(type.items());
            default -> draft.unknown(at);
        };
    }

    private ObjectNode enumeration(List<Value> members) {
        ObjectNode schema = draft.allow(Json.object(), new Items(members, false));
        return schema.has("enum") ? schema : Unstated.TYPE.mark(schema);
    }

    private ObjectNode ofClass(Node type) {
        List<Node> members = type.field("body").children("expression_statement").stream()
                .map(line -> line.child("assignment"))
                .filter(line -> line.exists() && !line.field("left").text().startsWith("_"))
                .toList();
        Node bases = type.field("superclasses");
        if (bases.text().contains("Enum")) {
            return enumeration(members.stream()
                    .map(one -> values.of(one.field("right"), Scope.EMPTY))
                    .toList());
        }
        ObjectNode schema = ToolBuilder.typed("object");
        for (Node base : bases.children("identifier", "attribute")) {
            Value parent = values.of(base, Scope.EMPTY);
            if (parent instanceof Code) {
                ToolBuilder.merge(schema, of(parent, base));
            } else if (!parent.isCall("BaseModel", "TypedDict", "object", "ABC")) {
                draft.unknown(base, Unstated.FIELDS, schema);
            }
        }
        if (type.field("body").text().contains("alias_generator")) {
            return draft.unknown(type);
        }
        boolean total = !bases.text().replace(" ", "").contains("total=False");
        for (Node member : members) {
            Node hint = member.field("type");
            if (hint.exists() && !hint.text().contains("ClassVar")) {
                field(schema, member.field("left").text(), hint, member.field("right"), Scope.EMPTY, total);
            }
        }
        return schema;
    }
}
