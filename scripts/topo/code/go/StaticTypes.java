package topo.code.go;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import topo.code.syntax.Node;

/** The static types of expressions, as far as the project's own declarations tell them. */
public final class StaticTypes {
    private static final int DEEPEST = 8;

    /** A field or a method, and the type arguments of the type that has it. */
    private record Member(Node name, Map<String, GoType> arguments) {
        static final Member NONE = new Member(Node.NONE, Map.of());
    }

    private final GoPackages packages;
    private final Scopes scopes;
    private final Map<Node, GoType> known = new HashMap<>();

    StaticTypes(GoPackages packages, Scopes scopes) {
        this.packages = packages;
        this.scopes = scopes;
    }

    GoType of(Node expression) {
        GoType type = known.get(expression);
        if (type == null) {
            known.put(expression, GoType.UNKNOWN);
            type = infer(GoSyntax.bare(expression));
            known.put(expression, type);
        }
        return type;
    }

    /** The declaration of a variable, function, field or method. */
    public Node declaration(Node expression) {
        return find(expression).name();
    }

    /** The project's function or method that an expression names. */
    public Node function(Node expression) {
        Node name = declaration(expression);
        return GoSyntax.isFunction(name.parent()) ? name.parent() : Node.NONE;
    }

    /** The declaration of a field or method, which may come from an embedded type. */
    Node member(GoType type, String name) {
        return member(type, name, DEEPEST).name();
    }

    /** {@code net/http.Request} for a type from an import; else "". */
    String qualified(GoType type) {
        return scopes.qualified(type.name());
    }

    /** The declaration of one of the project's named types. */
    Node named(GoType type) {
        Node name = scopes.declaration(type.name());
        return name.parent().is("type_spec", "type_alias") ? name : Node.NONE;
    }

    /** What a named type is declared as; any other type itself. */
    GoType definition(GoType type) {
        GoType bare = type.bare();
        Node spec = named(bare).parent();
        if (!spec.exists()) {
            return bare;
        }
        Map<String, GoType> arguments = new HashMap<>();
        List<Node> given = bare.node().field("type_arguments").children();
        List<Node> parameters = GoSyntax.slots(spec.field("type_parameters"));
        for (int at = 0; at < Math.min(given.size(), parameters.size()); at++) {
            arguments.put(parameters.get(at).text(), bare.inner(given.get(at)));
        }
        return new GoType(spec.field("type"), arguments).bare();
    }

    GoType underlying(GoType type) {
        GoType underlying = type.bare();
        for (int step = 0; step < DEEPEST && named(underlying).exists(); step++) {
            underlying = definition(underlying);
        }
        return underlying;
    }

    /** The type of the elements of a slice, an array or a map. */
    GoType element(GoType type) {
        GoType collection = underlying(type);
        return collection.inner(collection.node().field(collection.node().is("map_type") ? "value" : "element"));
    }

    /** The field declarations of a struct. */
    List<Node> fields(GoType type) {
        return underlying(type).node().child("field_declaration_list").children("field_declaration");
    }

    /** A field's names; an embedded field has that of its type. */
    static List<Node> fieldNames(Node field) {
        Node type = GoType.of(field.field("type")).name();
        return field.field("name").exists()
                ? GoSyntax.names(field)
                : List.of(type.is("qualified_type") ? type.field("name") : type);
    }

    /** The type of what is declared under a name. */
    GoType declared(Node name) {
        Node owner = name.is("type_identifier") ? name.ancestor("field_declaration") : name.parent();
        if (owner.field("type").exists()) {
            return GoType.of(owner.field("type"));
        }
        if (owner.parent().is("range_clause")) {
            return GoSyntax.position(name) == 1 ? element(of(owner.parent().field("right"))) : GoType.UNKNOWN;
        }
        Node value = GoSyntax.initializer(name);
        boolean shared =
                value.is("call_expression") && value.parent().children().size() == 1;
        return shared && GoSyntax.position(name) > 0 ? result(value, GoSyntax.position(name)) : of(value);
    }

    private GoType infer(Node node) {
        return switch (node.type()) {
            case "identifier", "selector_expression" -> {
                Member member = find(node);
                GoType type = member.name().exists() ? declared(member.name()) : GoType.UNKNOWN;
                yield member.arguments().isEmpty() ? type : new GoType(type.node(), member.arguments());
            }
            case "composite_literal" ->
                node.field("type").is("qualified_type", "map_type") && isLooseMap(node)
                        ? GoType.of(node)
                        : GoType.of(node.field("type"));
            case "type_assertion_expression", "type_conversion_expression" -> GoType.of(node.field("type"));
            case "call_expression" -> result(node, 0);
            case "index_expression" -> element(of(node.field("operand")));
            case "slice_expression" -> of(node.field("operand"));
            case "interpreted_string_literal", "raw_string_literal", "int_literal", "float_literal", "true", "false" ->
                GoType.of(node);
            default -> GoType.UNKNOWN;
        };
    }

    /** A literal such as {@code gin.H{"total": n}} says more than its type does. */
    private static boolean isLooseMap(Node literal) {
        return GoSyntax.isString(GoSyntax.bare(literal.field("body").child(0).field("key")));
    }

    private GoType result(Node call, int position) {
        Node callee = GoSyntax.callee(call);
        if (callee.textIs("new") || callee.textIs("make")) {
            return GoType.of(call.field("arguments").child(0));
        }
        if (callee.textIs("append")) {
            return of(call.field("arguments").child(0));
        }
        if (named(GoType.of(callee)).exists()) {
            return GoType.of(callee);
        }
        Member member = find(callee);
        List<Node> results = GoSyntax.results(member.name().parent());
        return position < results.size() ? new GoType(results.get(position), member.arguments()) : GoType.UNKNOWN;
    }

    private Member find(Node expression) {
        if (expression.is("selector_expression") && scopes.qualified(expression).isEmpty()) {
            return member(
                    of(expression.field("operand")), expression.field("field").text(), DEEPEST);
        }
        return new Member(scopes.declaration(expression), Map.of());
    }

    private Member member(GoType type, String name, int depth) {
        if (depth == 0 || !type.isKnown()) {
            return Member.NONE;
        }
        GoType definition = definition(type);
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
