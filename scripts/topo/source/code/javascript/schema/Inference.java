package topo.source.code.javascript.schema;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.source.code.javascript.value.Syntax;
import topo.source.code.model.Schemas;
import topo.source.code.syntax.Node;

/** The type that an expression shows by its form alone. */
final class Inference {
    private static final Set<String> COMPARISONS =
            Set.of("===", "!==", "==", "!=", "<", ">", "<=", ">=", "instanceof", "in", "!");
    private static final Set<String> ARITHMETIC = Set.of("-", "*", "/", "%", "**");
    private static final Pattern GIVES_STRING =
            Pattern.compile("String|stringify|join|trim|to(?:Lower|Upper)Case|to(?:ISO)?String"
                    + "|toFixed|pad(?:Start|End)|replace(?:All)?");
    private static final Pattern GIVES_BOOLEAN =
            Pattern.compile("Boolean|test|includes|startsWith|endsWith|some|every|isArray");

    /** Reads a type that a cast names. */
    @FunctionalInterface
    interface Casts {
        ObjectNode schema(Node type);
    }

    private Inference() {}

    /** The expressions that a function returns. */
    static List<Node> results(Node function) {
        Node body = function.field("body");
        return (body.is("statement_block")
                        ? body.descendantsOutside(Syntax::isFunction, "return_statement").stream()
                                .map(exit -> exit.child(0))
                        : Stream.of(body))
                .filter(Node::exists)
                .toList();
    }

    static ObjectNode of(Node expression, Casts casts) {
        if (expression.is("as_expression", "satisfies_expression")
                && expression.child(1).exists()) {
            return casts.schema(expression.child(1));
        }
        Node node = Syntax.bare(expression);
        return switch (node.type()) {
            case "string", "template_string" -> Schemas.string();
            case "number" -> Schemas.number();
            case "true", "false" -> Schemas.bool();
            case "null", "undefined" -> Schemas.of("null");
            case "array" -> Schemas.array(of(node.child(0), casts));
            case "object" -> object(node, casts);
            case "arrow_function", "function_expression" -> Schemas.opaque("function");
            case "jsx_element", "jsx_self_closing_element" -> Schemas.opaque("JSX");
            case "ternary_expression" ->
                Schemas.union(List.of(of(node.field("consequence"), casts), of(node.field("alternative"), casts)));
            case "binary_expression", "unary_expression" -> operation(node, casts);
            case "call_expression" -> result(node.field("function"));
            case "member_expression" -> node.field("property").textIs("length") ? Schemas.integer() : Schemas.any();
            default -> Schemas.any();
        };
    }

    private static ObjectNode object(Node literal, Casts casts) {
        ObjectNode object = Schemas.object();
        for (Node member : literal.children("pair", "shorthand_property_identifier")) {
            if (!member.field("key").is("computed_property_name")) {
                ObjectNode value = of(member.field("value"), casts);
                Schemas.property(
                        object,
                        Syntax.key(member.is("pair") ? member.field("key") : member),
                        value.path("type").asText().equals("null") ? Schemas.any() : value,
                        false);
            }
        }
        return object;
    }

    private static ObjectNode operation(Node node, Casts casts) {
        String operator = node.field("operator").text();
        if (COMPARISONS.contains(operator)) {
            return Schemas.bool();
        }
        if (ARITHMETIC.contains(operator)) {
            return Schemas.number();
        }
        boolean text = operator.equals("+")
                && Stream.of("right", "left")
                        .anyMatch(side -> of(node.field(side), casts).equals(Schemas.string()));
        return text ? Schemas.string() : Schemas.any();
    }

    private static ObjectNode result(Node callee) {
        String name = (callee.is("member_expression") ? callee.field("property") : callee).text();
        if (GIVES_STRING.matcher(name).matches()) {
            return Schemas.string();
        }
        if (GIVES_BOOLEAN.matcher(name).matches()) {
            return Schemas.bool();
        }
        boolean numeric = callee.field("object").textIs("Math") || name.matches("Number|parse(?:Int|Float)");
        return numeric ? Schemas.number() : Schemas.any();
    }
}
