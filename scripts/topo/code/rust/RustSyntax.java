package topo.code.rust;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import topo.code.model.Doc;
import topo.code.syntax.Node;

/** Shapes of Rust's syntax tree that several readers need. */
final class RustSyntax {
    private RustSyntax() {}

    static boolean isString(Node node) {
        return node.is("string_literal", "raw_string_literal");
    }

    /** Whether an item is plainly {@code pub}, not {@code pub(crate)}. */
    static boolean isPublic(Node item) {
        return item.child("visibility_modifier").textIs("pub");
    }

    static String name(Node item) {
        return unraw(item.field("name").text());
    }

    static String unraw(String name) {
        return name.startsWith("r#") ? name.substring(2) : name;
    }

    /** The segments of a path to a value or a type, without type arguments; empty for any other node. */
    static List<String> path(Node node) {
        return switch (node.type()) {
            case "identifier", "type_identifier", "primitive_type", "self", "super", "crate" ->
                List.of(unraw(node.text()));
            case "scoped_identifier", "scoped_type_identifier" ->
                Stream.concat(path(node.field("path")).stream(), path(node.field("name")).stream())
                        .toList();
            case "generic_type",
                    "generic_type_with_turbofish",
                    "generic_function",
                    "bracketed_type",
                    "qualified_type" -> path(node.child(0));
            default -> List.of();
        };
    }

    static String last(List<String> path) {
        return path.isEmpty() ? "" : path.get(path.size() - 1);
    }

    /** What a call calls, without type arguments. */
    static Node callee(Node call) {
        Node function = call.field("function");
        return function.is("generic_function") ? function.field("function") : function;
    }

    /** The name of the method that a call calls, or "". */
    static String method(Node call) {
        return callee(call).field("field").text();
    }

    static List<Node> arguments(Node call) {
        return call.field("arguments").children().stream()
                .filter(argument -> !argument.is("attribute_item"))
                .toList();
    }

    /** An expression without {@code &}, {@code *}, {@code ?}, {@code .await} and parentheses. */
    static Node bare(Node expression) {
        Node node = expression;
        while (node.is(
                "parenthesized_expression",
                "try_expression",
                "await_expression",
                "reference_expression",
                "unary_expression")) {
            node = node.child(-1);
        }
        return node;
    }

    /** The {@code let} that gives a variable its value at some place in a function. */
    static Node binding(Node variable) {
        String name = variable.text();
        for (Node at = variable; at.exists() && !at.is("function_item"); at = at.parent()) {
            for (Node before = at.previous(); at.parent().is("block") && before.exists(); before = before.previous()) {
                if (before.is("let_declaration") && before.field("pattern").textIs(name)) {
                    return before;
                }
            }
        }
        return Node.NONE;
    }

    /** The tokens between a token tree's brackets, split at its commas. */
    static List<List<Node>> split(Node tree) {
        List<Node> tokens =
                tree.tokens().stream().filter(token -> !token.isComment()).toList();
        List<List<Node>> parts = new ArrayList<>(List.of(new ArrayList<>()));
        for (Node token : tokens.size() < 2 ? List.<Node>of() : tokens.subList(1, tokens.size() - 1)) {
            if (token.is(",")) {
                parts.add(new ArrayList<>());
            } else {
                parts.get(parts.size() - 1).add(token);
            }
        }
        return parts.stream().filter(part -> !part.isEmpty()).toList();
    }

    /** The path with which some tokens start, after any {@code &}. */
    static List<String> path(List<Node> tokens) {
        return tokens.stream()
                .dropWhile(token -> token.is("&"))
                .takeWhile(token -> token.is("identifier", "self", "super", "crate", "::") || token.textIs("default"))
                .filter(token -> !token.is("::"))
                .map(token -> unraw(token.text()))
                .toList();
    }

    /** The doc comments above an item and among its attributes. */
    static Doc doc(Node item) {
        List<Node> comments = new ArrayList<>(item.comments());
        for (Node above = item.previous(); above.is("attribute_item"); above = above.previous()) {
            comments.addAll(0, above.comments());
        }
        return Doc.parse(comments.stream()
                .filter(comment -> comment.field("outer").exists())
                .map(comment -> comment.text().stripTrailing())
                .collect(Collectors.joining("\n")));
    }
}
