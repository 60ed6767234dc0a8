package topo.code.go;

import java.util.ArrayList;
import java.util.List;
import topo.code.model.Strings;
import topo.code.syntax.Node;

/** Shapes of Go's syntax tree that several readers need. */
public final class GoSyntax {
    private GoSyntax() {}

    static boolean isFunction(Node node) {
        return node.is("function_declaration", "method_declaration", "func_literal");
    }

    static boolean isString(Node node) {
        return node.is("interpreted_string_literal", "raw_string_literal");
    }

    static boolean isExported(String name) {
        return !name.isEmpty() && Character.isUpperCase(name.codePointAt(0));
    }

    /** The names that a statement or a top-level declaration brings into scope. */
    static List<Node> declaredBy(Node statement) {
        return switch (statement.type()) {
            case "function_declaration",
                    "var_spec",
                    "const_spec",
                    "type_spec",
                    "type_alias",
                    "parameter_declaration",
                    "variadic_parameter_declaration" -> names(statement);
            case "var_declaration",
                    "var_spec_list",
                    "const_declaration",
                    "type_declaration",
                    "parameter_list",
                    "for_clause" ->
                statement.children().stream()
                        .flatMap(child -> declaredBy(child).stream())
                        .toList();
            case "short_var_declaration", "range_clause" ->
                statement.child(":=").exists() ? statement.field("left").children() : List.of();
            default -> List.of();
        };
    }

    public static List<Node> names(Node declaration) {
        return declaration.fields("name").stream().filter(name -> !name.is(",")).toList();
    }

    /** A node for each parameter or result in a list: its name, or its type where it has no name. */
    public static List<Node> slots(Node list) {
        List<Node> slots = new ArrayList<>();
        for (Node declaration : list.children()) {
            slots.addAll(declaration.field("name").exists() ? names(declaration) : List.of(declaration.field("type")));
        }
        return slots;
    }

    /** The types of a function's results. */
    static List<Node> results(Node function) {
        Node result = function.field("result");
        if (result.is("parameter_list")) {
            return slots(result).stream()
                    .map(slot -> slot.parent().field("type"))
                    .toList();
        }
        return result.exists() ? List.of(result) : List.of();
    }

    /** The expression that a declared or assigned name takes. Several names may share one call. */
    public static Node initializer(Node name) {
        Node values = name.parent().is("expression_list")
                ? name.parent().parent().field("right")
                : name.parent().field("value");
        List<Node> each = values.is("expression_list") ? values.children() : List.of();
        return each.isEmpty() ? Node.NONE : each.get(Math.max(0, Math.min(position(name), each.size() - 1)));
    }

    /** Which of the names on the left a name is. */
    static int position(Node name) {
        return (name.parent().is("expression_list") ? name.parent().children() : names(name.parent())).indexOf(name);
    }

    public static List<Node> arguments(Node call) {
        return call.field("arguments").children();
    }

    /** What is called, without type arguments. */
    public static Node callee(Node call) {
        Node function = bare(call.field("function"));
        return function.is("index_expression") ? function.field("operand") : function;
    }

    /** The last name of {@code a.b.C}, or the name itself. */
    public static String lastName(Node expression) {
        return switch (expression.type()) {
            case "selector_expression" -> expression.field("field").text();
            case "qualified_type" -> expression.field("name").text();
            case "identifier", "type_identifier" -> expression.text();
            default -> "";
        };
    }

    /** An expression without parentheses, {@code &} and {@code *}. */
    public static Node bare(Node expression) {
        Node node = expression;
        while (node.is("parenthesized_expression", "literal_element", "variadic_argument")
                || (node.is("unary_expression") && node.field("operator").is("&", "*"))) {
            node = node.child(0);
        }
        return node;
    }

    /** The value under a key of a composite literal. */
    static Node entry(Node literal, String key) {
        return literal.field("body").children("keyed_element").stream()
                .filter(element -> element.field("key").textIs(key))
                .map(element -> bare(element.field("value")))
                .findFirst()
                .orElse(Node.NONE);
    }

    /** The first result of each of a function's own return statements. */
    static List<Node> returned(Node function) {
        return function.field("body").descendantsOutside(GoSyntax::isFunction, "return_statement").stream()
                .map(statement -> statement.child(0).child(0))
                .toList();
    }

    /** The value under a key of a field's tag, split at commas; empty without that key. */
    public static List<String> tag(Node field, String key) {
        String tag = " " + Strings.unquote(field.field("tag").text());
        int start = tag.indexOf(" " + key + ":\"");
        int from = start + key.length() + 3;
        int end = start < 0 ? -1 : tag.indexOf('"', from);
        return end < 0 ? List.of() : List.of(tag.substring(from, end).split(",", -1));
    }
}
