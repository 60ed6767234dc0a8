package topo.code.javascript.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import topo.base.Json;
import topo.code.javascript.value.Declared;
import topo.code.javascript.value.JsScope;
import topo.code.javascript.value.JsSyntax;
import topo.code.javascript.value.JsValue;
import topo.code.javascript.value.ProjectClass;
import topo.code.javascript.value.Scalar;
import topo.code.javascript.value.Symbolic;
import topo.code.model.Doc;
import topo.code.model.JsonSchemas;
import topo.code.syntax.Node;

/** Schemas of TypeScript types. */
final class TypeScriptTypes {
    private static final Set<String> UNWRAPPED = Set.of(
            "Promise", "PromiseLike", "Awaited", "Readonly", "NonNullable", "Observable", "Relation", "NextResponse");
    private static final Set<String> INFERRED = Set.of("infer", "input", "output", "TypeOf", "Static", "InferType");
    private static final Pattern OPAQUE = Pattern.compile("Function|RegExp|Symbol|Error|Request|Response|NextFunction"
            + "|\\w*(?:Stream|Socket|Emitter|Element|Iterator|Iterable|Generator|Client|Connection)|Readable|Writable"
            + "|AbortSignal|IncomingMessage|ServerResponse|ReactNode|WeakMap|WeakSet|Express|Router");

    private final JsSchemas shapes;

    TypeScriptTypes(JsSchemas shapes) {
        this.shapes = shapes;
    }

    ObjectNode schema(Node type, JsScope scope) {
        return switch (type.type()) {
            case "predefined_type" -> DocTypes.primitive(type.text()).orElseGet(JsonSchemas::any);
            case "literal_type" ->
                type.child(0).is("null", "undefined")
                        ? JsonSchemas.of("null")
                        : ObjectSchemas.choices(shapes.flow().evaluate(type.child(0), scope));
            case "template_literal_type" -> JsonSchemas.string();
            case "parenthesized_type", "readonly_type", "optional_type" -> schema(type.child(0), scope);
            case "array_type" -> JsonSchemas.array(schema(type.child(0), scope));
            case "tuple_type" -> JsonSchemas.array(JsonSchemas.union(each(type.children(), scope)));
            case "union_type" -> JsonSchemas.union(each(operands(type), scope));
            case "intersection_type" -> ObjectSchemas.merged(each(operands(type), scope));
            case "object_type", "interface_body" -> members(type, scope);
            case "function_type", "constructor_type" -> JsonSchemas.opaque("function");
            case "type_identifier", "nested_type_identifier" -> named(boundOf(type), List.of(), scope);
            case "generic_type" ->
                named(type.field("name").text(), type.field("type_arguments").children(), scope);
            case "lookup_type" -> lookup(type, scope);
            case "index_type_query" ->
                JsonSchemas.enumeration(
                        type.child(0).is("type_query")
                                ? queried(type.child(0), scope).entries().keySet()
                                : Json.keys(schema(type.child(0), scope).path("properties")));
            default -> JsonSchemas.any();
        };
    }

    /** {@code Date} for the {@code T} of a function with {@code <T extends Date>}; else the type's own name. */
    private static String boundOf(Node type) {
        return type
                .ancestor("function_declaration", "arrow_function", "method_definition")
                .field("type_parameters")
                .children()
                .stream()
                .filter(parameter -> parameter.field("name").textIs(type.text()))
                .map(parameter -> parameter.field("constraint").child(0))
                .filter(bound -> bound.is("type_identifier", "predefined_type"))
                .findFirst()
                .orElse(type)
                .text();
    }

    ObjectNode named(String name, List<Node> arguments, JsScope scope) {
        JsValue meant = scope.type(name);
        if (meant instanceof Declared declared) {
            Node node = declared.node();
            return node.is("interface_declaration", "type_alias_declaration")
                    ? shapes.expansion()
                            .of(node, name, () -> declaration(node, bound(node, declared.scope(), arguments, scope)))
                    : schema(node, declared.scope());
        }
        if (meant instanceof ProjectClass type) {
            JsScope inner = bound(type.node(), type.scope(), arguments, scope);
            return shapes.expansion().of(type, name, () -> shapes.classes().schema(type, inner));
        }
        if (meant instanceof Symbolic || meant.equals(Scalar.NOTHING)) {
            return builtIn(name.substring(name.lastIndexOf('.') + 1), arguments, scope);
        }
        return ObjectSchemas.choices(meant);
    }

    private ObjectNode builtIn(String name, List<Node> arguments, JsScope scope) {
        Node first = arguments.isEmpty() ? Node.NONE : arguments.get(0);
        Node last = arguments.isEmpty() ? Node.NONE : arguments.get(arguments.size() - 1);
        if (UNWRAPPED.contains(name)) {
            return schema(first, scope);
        }
        if (INFERRED.contains(name) && first.is("type_query")) {
            return shapes.ofValue(queried(first, scope));
        }
        return switch (name) {
            case "Array", "ReadonlyArray", "Set", "ReadonlySet", "Iterable", "ArrayLike" ->
                JsonSchemas.array(schema(first, scope));
            case "Record" -> mapped(schema(first, scope), schema(last, scope), true);
            case "Map", "ReadonlyMap" -> JsonSchemas.map(schema(last, scope));
            case "Partial", "DeepPartial", "Required" ->
                ObjectSchemas.requiring(schema(first, scope), name.equals("Required"));
            case "Pick", "Omit" -> {
                List<String> keys = Json.texts(schema(last, scope).path("enum"));
                yield name.equals("Pick")
                        ? ObjectSchemas.picked(schema(first, scope), keys)
                        : ObjectSchemas.only(schema(first, scope), key -> !keys.contains(key));
            }
            case "Exclude", "Extract" -> schema(first, scope).without("enum");
            case "ReturnType", "InstanceType", "Parameters" -> JsonSchemas.any();
            default -> DocTypes.primitive(name).orElseGet(() -> foreign(name));
        };
    }

    /** An object with a property for each of the keys, or a map where they are not a known few. */
    private static ObjectNode mapped(JsonNode keys, JsonNode values, boolean required) {
        List<String> names = Json.texts(keys.path("enum"));
        return names.isEmpty() ? JsonSchemas.map(values) : ObjectSchemas.keyed(names, values, required);
    }

    /** A type whose declaration is not in the project. A single capital is a type parameter. */
    private static ObjectNode foreign(String name) {
        if (OPAQUE.matcher(name).matches()) {
            return JsonSchemas.opaque(name);
        }
        return name.length() < 2 ? JsonSchemas.any() : JsonSchemas.any().put("title", name);
    }

    private ObjectNode declaration(Node node, JsScope scope) {
        ObjectNode schema;
        if (node.is("type_alias_declaration")) {
            schema = schema(node.field("value"), scope);
        } else {
            List<ObjectNode> parts =
                    new ArrayList<>(each(node.child("extends_type_clause").children(), scope));
            parts.add(members(node.field("body"), scope));
            schema = ObjectSchemas.merged(parts);
        }
        return schema.has("properties") ? schema.put("title", node.field("name").text()) : schema;
    }

    private static JsScope bound(Node declaration, JsScope home, List<Node> arguments, JsScope caller) {
        List<Node> parameters = declaration.field("type_parameters").children();
        JsScope scope = parameters.isEmpty() ? home : home.inner();
        for (int at = 0; at < parameters.size(); at++) {
            Node parameter = parameters.get(at);
            scope.declare(
                    Declared.key(parameter.field("name").text()),
                    at < arguments.size()
                            ? new Declared(arguments.get(at), caller)
                            : new Declared(parameter.field("value").child(0), home));
        }
        return scope;
    }

    private ObjectNode members(Node body, JsScope scope) {
        ObjectNode object = JsonSchemas.object();
        for (Node member : body.children()) {
            if (member.is("index_signature") && !object.has("properties")) {
                object = mapped(
                        schema(member.child("mapped_type_clause").field("type"), scope),
                        schema(JsSyntax.typeOf(member), scope),
                        member.field("type").is("type_annotation"));
            } else if (member.is("call_signature")) {
                return JsonSchemas.opaque("function");
            } else if (member.is("property_signature", "method_signature")) {
                ObjectNode value = member.is("method_signature")
                        ? JsonSchemas.opaque("function")
                        : schema(JsSyntax.typeOf(member), scope);
                JsonSchemas.property(
                        object,
                        JsSyntax.key(member.field("name")),
                        JsonSchemas.described(value, Doc.above(member).text()),
                        !member.child("?").exists());
            }
        }
        return object;
    }

    /** {@code User["id"]}, and the idiom {@code (typeof COLOURS)[number]}. */
    private ObjectNode lookup(Node type, JsScope scope) {
        Node owner = type.child(0).is("parenthesized_type") ? type.child(0).child(0) : type.child(0);
        if (owner.is("type_query") && !type.child(1).is("literal_type")) {
            return ObjectSchemas.choices(queried(owner, scope));
        }
        JsonNode whole = schema(owner, scope);
        return JsonSchemas.copy(
                type.child(1).textIs("number")
                        ? whole.path("items")
                        : whole.path("properties")
                                .path(JsSyntax.key(type.child(1).child(0))));
    }

    private JsValue queried(Node query, JsScope scope) {
        return shapes.flow().evaluate(query.child(0), scope);
    }

    private List<ObjectNode> each(List<Node> types, JsScope scope) {
        return types.stream().map(type -> schema(type, scope)).toList();
    }

    /** The grammar nests a long union to the left, as deep as it is long. */
    private static List<Node> operands(Node type) {
        Deque<Node> operands = new ArrayDeque<>();
        Node rest = type;
        while (rest.is(type.type())) {
            operands.addFirst(rest.child(-1));
            rest = rest.children().size() > 1 ? rest.child(0) : Node.NONE;
            if (!rest.exists() && operands.getFirst().is(type.type())) {
                rest = operands.removeFirst();
            }
        }
        if (rest.exists()) {
            operands.addFirst(rest);
        }
        return List.copyOf(operands);
    }
}
