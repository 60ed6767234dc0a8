package topo.source.code.go;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import topo.source.code.syntax.Node;

/** The static types of expressions, as far as the project's own declarations tell them. */
final class Types {
    private static final int DEEPEST = 8;

    /** A field or a method, and the type arguments of the type that has it. */
    private record Member(Node name, Map<String, Type> arguments) {
        static final Member NONE = new Member(Node.NONE, Map.of());
    }

    private final Packages packages;
    private final Scopes scopes;
    private final Map<Node, Type> known = new HashMap<>();

    Types(Packages packages, Scopes scopes) {
        this.packages = packages;
        this.scopes = scopes;
    }

    Type of(Node expression) {
        Type type = known.get(expression);
        if (type == null) {
            known.put(expression, Type.UNKNOWN);
            type = infer(Syntax.bare(expression));
            known.put(expression, type);
        }
        return type;
    }

    /** The declaration of a variable, function, field or method. */
    Node declaration(Node expression) {
        return find(expression).name();
    }

    /** The project's function or method that an expression names. */
    Node function(Node expression) {
        Node name = declaration(expression);
        return Syntax.isFunction(name.parent()) ? name.parent() : Node.NONE;
    }

    /** The declaration of a field or method, which may come from an embedded type. */
    Node member(Type type, String name) {
        return member(type, name, DEEPEST).name();
    }

    /** {@code net/http.Request} for a type from an import; else "". */
    String qualified(Type type) {
        return scopes.qualified(type.name());
    }

    /** The declaration of one of the project's named types. */
    Node named(Type type) {
        Node name = scopes.declaration(type.name());
        return name.parent().is("type_spec", "type_alias") ? name : Node.NONE;
    }

    /** What a named type is declared as; any other type itself. */
    Type definition(Type type) {
        Type bare = type.bare();
        Node spec = named(bare).parent();
        if (!spec.exists()) {
            return bare;
        }
        Map<String, Type> arguments = new HashMap<>();
        List<Node> given = bare.node().field("type_arguments").children();
        List<Node> parameters = Syntax.slots(spec.field("type_parameters"));
        for (int at = 0; at < Math.min(given.size(), parameters.size()); at++) {
            arguments.put(parameters.get(at).text(), bare.inner(given.get(at)));
        }
        return new Type(spec.field("type"), arguments).bare();
    }

    Type underlying(Type type) {
        Type underlying = type.bare();
        for (int step = 0; step < DEEPEST && named(underlying).exists(); step++) {
            underlying = definition(underlying);
        }
        return underlying;
    }

    /** The type of the elements of a slice, an array or a map. */
    Type element(Type type) {
        Type collection = underlying(type);
        return collection.inner(collection.node().field(collection.node().is("map_type") ? "value" : "element"));
    }

    /** The field declarations of a struct. */
    List<Node> fields(Type type) {
        return underlying(type).node().child("field_declaration_list").children("field_declaration");
    }

    /** A field's names; an embedded field has that of its type. */
    static List<Node> fieldNames(Node field) {
        Node type = Type.of(field.field("type")).name();
        return field.field("name").exists()
                ? Syntax.names(field)
                : List.of(type.is("qualified_type") ? type.field("name") : type);
    }

    /** The type of what is declared under a name. */
    Type declared(Node name) {
        Node owner = name.is("type_identifier") ? name.ancestor("field_declaration") : name.parent();
        if (owner.field("type").exists()) {
            return Type.of(owner.field("type"));
        }
        if (owner.parent().is("range_clause")) {
            return Syntax.position(name) == 1 ? element(of(owner.parent().field("right"))) : Type.UNKNOWN;
        }
        Node value = Syntax.initializer(name);
        boolean shared =
                value.is("call_expression") && value.parent().children().size() == 1;
        return shared && Syntax.position(name) > 0 ? result(value, Syntax.position(name)) : of(value);
    }

    private Type infer(Node node) {
        return switch (node.type()) {
            case "identifier", "selector_expression" -> {
                Member member = find(node);
                Type type = member.name().exists() ? declared(member.name()) : Type.UNKNOWN;
                yield member.arguments().isEmpty() ? type : new Type(type.node(), member.arguments());
            }
            case "composite_literal" ->
                node.field("type").is("qualified_type", "map_type") && isLooseMap(node)
                        ? Type.of(node)
                        : Type.of(node.field("type"));
            case "type_assertion_expression", "type_conversion_expression" -> Type.of(node.field("type"));
            case "call_expression" -> result(node, 0);
            case "index_expression" -> element(of(node.field("operand")));
            case "slice_expression" -> of(node.field("operand"));
            case "interpreted_string_literal", "raw_string_literal", "int_literal", "float_literal", "true", "false" ->
                Type.of(node);
            default -> Type.UNKNOWN;
        };
    }

    /** A literal such as {@code gin.H{"total": n}} says more than its type does. */
    private static boolean isLooseMap(Node literal) {
        return Syntax.isString(Syntax.bare(literal.field("body").child(0).field("key")));
    }

    private Type result(Node call, int position) {
        Node callee = Syntax.callee(call);
        if (callee.textIs("new") || callee.textIs("make")) {
            return Type.of(call.field("arguments").child(0));
        }
        if (callee.textIs("append")) {
            return of(call.field("arguments").child(0));
        }
        if (named(Type.of(callee)).exists()) {
            return Type.of(callee);
        }
        Member member = find(callee);
        List<Node> results = Syntax.results(member.name().parent());
        return position < results.size() ? new Type(results.get(position), member.arguments()) : Type.UNKNOWN;
    }

    private Member find(Node expression) {
        if (expression.is("selector_expression") && scopes.qualified(expression).isEmpty()) {
            return member(
                    of(expression.field("operand")), expression.field("field").text(), DEEPEST);
        }
        return new Member(scopes.declaration(expression), Map.of());
    }

    private Member member(Type type, String name, int depth) {
        if (depth == 0 || !type.isKnown()) {
            return Member.NONE;
        }
        Type definition = definition(type);
        Node typeName = named(type);
        if (typeName.exists()) {
            Node method = packages.method(typeName, name);
            return method.exists() ? new Member(method, definition.arguments()) : member(definition, name, depth - 1);
        }
        List<Node> parts =
                definition.node().is("interface_type") ? definition.node().children() : fields(definition);
        for (Node part : parts) {
            for (Node declared : fieldNames(part)) {
                if (declared.textIs(name)) {
                    return new Member(declared, definition.arguments());
                }
            }
        }
        return parts.stream()
                .filter(part -> !part.field("name").exists())
                .map(part ->
                        member(definition.inner(part.is("type_elem") ? part : part.field("type")), name, depth / 2))
                .filter(member -> member.name().exists())
                .findFirst()
                .orElse(Member.NONE);
    }
}
