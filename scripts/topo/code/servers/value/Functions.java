package topo.code.servers.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import topo.code.syntax.Node;
import topo.code.syntax.SourceFile;

/** The parts of functions, calls and loops, under one set of names for all four grammars. */
public final class Functions {
    private static final Set<String> FUNCTIONS = Set.of(
            "function_declaration",
            "function_expression",
            "arrow_function",
            "method_definition",
            "function_definition",
            "lambda",
            "method_declaration",
            "func_literal",
            "lambda_expression",
            "constructor_declaration");

    private Functions() {}

    /** A parameter. {@code rest} is true for one that takes all further arguments. */
    public record Parameter(Node pattern, Node type, Node fallback, boolean rest) {}

    public static boolean isFunction(Node node) {
        return FUNCTIONS.contains(node.type());
    }

    public static List<Parameter> parameters(Node function) {
        Node list = function.field("parameters").exists() ? function.field("parameters") : function.field("parameter");
        List<Parameter> parameters = new ArrayList<>();
        for (Node one : list.is("identifier") ? List.of(list) : list.children()) {
            List<Node> patterns = one.fields("name").isEmpty() ? List.of(pattern(one)) : one.fields("name");
            Node fallback = one.is("assignment_pattern") ? one.field("right") : one.field("value");
            for (Node pattern : one.is("keyword_separator", "positional_separator") ? List.<Node>of() : patterns) {
                boolean rest = one.is("variadic_parameter_declaration", "spread_parameter")
                        || pattern.is("rest_pattern", "list_splat_pattern", "dictionary_splat_pattern");
                parameters.add(new Parameter(pattern, one.field("type"), fallback, rest));
            }
        }
        return parameters;
    }

    /** Every call in a file. */
    public static List<Node> calls(SourceFile file) {
        return file.root().descendants("call_expression", "call", "method_invocation");
    }

    /** The last name before a call's brackets: {@code tool} in {@code this.server.tool(…)}. */
    public static String calledName(Node call) {
        return lastName(call.is("method_invocation") ? call.field("name") : call.field("function"));
    }

    /** What stands before the called name, if anything does. */
    public static Node receiver(Node call) {
        return owner(call.is("method_invocation") ? call : call.field("function"));
    }

    public static List<Node> arguments(Node call) {
        return call.field("arguments").children();
    }

    /** {@code c} in {@code a.b.c}, and in {@code a.b.c[T]}. */
    public static String lastName(Node node) {
        return switch (node.type()) {
            case "member_expression" -> node.field("property").text();
            case "attribute" -> node.field("attribute").text();
            case "selector_expression", "field_access" -> node.field("field").text();
            case "qualified_type", "scoped_identifier" -> node.field("name").text();
            case "scoped_type_identifier" -> node.child(-1).text();
            case "generic_type", "index_expression" -> lastName(node.child(0));
            default -> node.type().endsWith("identifier") ? node.text() : "";
        };
    }

    /** {@code a.b} in {@code a.b.c} and in {@code a.b[c]}. */
    static Node owner(Node node) {
        return switch (node.type()) {
            case "member_expression", "subscript_expression", "attribute", "field_access", "method_invocation" ->
                node.field("object");
            case "selector_expression", "index_expression", "subscript", "qualified_type", "scoped_type_identifier" ->
                node.child(0);
            default -> Node.NONE;
        };
    }

    static Node around(Node node) {
        Node above = node.parent();
        while (above.exists() && !isFunction(above)) {
            above = above.parent();
        }
        return above;
    }

    /** The part of a loop or a comprehension that names its variable and what it goes through. */
    static Node loopHead(Node node) {
        if (node.is("for_in_statement", "enhanced_for_statement")) {
            return node;
        }
        if (node.is("for_statement")) {
            return node.field("left").exists() ? node : node.child("range_clause");
        }
        return node.is("list_comprehension", "generator_expression") ? node.child("for_in_clause") : Node.NONE;
    }

    static Node loopPattern(Node head) {
        return head.field(head.is("enhanced_for_statement") ? "name" : "left");
    }

    private static Node pattern(Node parameter) {
        return switch (parameter.type()) {
            case "required_parameter", "optional_parameter" -> parameter.field("pattern");
            case "assignment_pattern", "typed_parameter" -> parameter.child(0);
            default -> parameter;
        };
    }
}
