package topo.code.javascript.schema;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.code.javascript.value.JsSyntax;
import topo.code.model.JsonSchemas;
import topo.code.syntax.Node;

/** The type that an expression shows by its form alone. */
final class JsInference {
    private static final Set<String> COMPARISONS =
            Set.of("===", "!==", "==", "!=", "<", ">", "<=", ">=", "instanceof", "in", "!");
    private static final Set<String> ARITHMETIC = Set.of("-", "*", "/", "%", "**");
    private static final Pattern GIVES_STRING =
            Pattern.compile("String|stringify|join|trim|to(?:Lower|Upper)Case|to(?:ISO)?String"
                    + "|toFixed|pad(?:Start|End)|replace(?:All)?");
    private static final Pattern GIVES_BOOLEAN =
            Pattern.compile("Boolean|test|includes|startsWith|endsWith|some|every|isArray");

    private JsInference() {}

    /** The expressions that a function returns. */
    static List<Node> results(Node function) {
        Node body = function.field("body");
        return (body.is("statement_block")
                        ? body.descendantsOutside(JsSyntax::isFunction, "return_statement").stream()
                                .map(exit -> exit.child(0))
                        : Stream.of(body))
                .filter(Node::exists)
                .toList();
    }

    static ObjectNode of(Node expression, Function<Node, ObjectNode> casts) {
        if (expression.is("as_expression", "satisfies_expression")
                && expression.child(1).exists()) {
            return casts.apply(expression.child(1));
        }
        Node node = JsSyntax.bare(expression);
        return switch (node.type()) {
            case "string", "template_string" -> JsonSchemas.string();
            case "number" -> JsonSchemas.number();
            case "true", "false" -> JsonSchemas.bool();
            case "null", "undefined" -> JsonSchemas.of("null");
            case "array" -> JsonSchemas.array(of(node.child(0), casts));
            case "object" -> object(node, casts);
            case "arrow_function", "function_expression" -> JsonSchemas.opaque("function");
            case "jsx_element", "jsx_self_closing_element" -> JsonSchemas.opaque("JSX");
            case "ternary_expression" ->
                JsonSchemas.union(List.of(of(node.field("consequence"), casts), of(node.field("alternative"), casts)));
            case "binary_expression", "unary_expression" -> operation(node, casts);
            case "call_expression" -> result(node.field("function"));
            case "member_expression" ->
                node.field("property").textIs("length") ? JsonSchemas.integer() : JsonSchemas.any();
            default -> JsonSchemas.any();
        };
    }

    private static ObjectNode object(Node literal, Function<Node, ObjectNode> casts) {
        ObjectNode object = JsonSchemas.object();
        for (Node member : literal.children("pair", "shorthand_property_identifier")) {
            if (!member.field("key").is("computed_property_name")) {
                ObjectNode value = of(member.field("value"), casts);
                JsonSchemas.property(
                        object,
                        JsSyntax.key(member.is("pair") ? member.field("key") : member),
                        value.path("type").asText().equals("null") ? JsonSchemas.any() : value,
                        false);
            }
        }
        return object;
    }

    private static ObjectNode operation(Node node, Function<Node, ObjectNode> casts) {
        String operator = node.field("operator").text();
        if (COMPARISONS.contains(operator)) {
            return JsonSchemas.bool();
        }
        if (ARITHMETIC.contains(operator)) {
            return JsonSchemas.number();
        }
        boolean text = operator.equals("+")
                && Stream.of("right", "left")
                        .anyMatch(side -> of(node.field(side), casts).equals(JsonSchemas.string()));
        return text ? JsonSchemas.string() : JsonSchemas.any();
    }

    private static ObjectNode result(Node callee) {
        String name = (callee.is("member_expression") ? callee.field("property") : callee).text();
        if (GIVES_STRING.matcher(name).matches()) {
            return JsonSchemas.string();
        }
        if (GIVES_BOOLEAN.matcher(name).matches()) {
            return JsonSchemas.bool();
        }
        boolean numeric = callee.field("object").textIs("Math") || name.matches("Number|parse(?:Int|Float)");
        return numeric ? JsonSchemas.number() : JsonSchemas.any();
    }
}
