package topo.code.javascript.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import topo.code.model.Doc;
import topo.code.syntax.Node;

/** Reads the nodes that the JavaScript and TypeScript grammars shape differently, or in more than one way. */
public final class JsSyntax {
    private static final Set<String> FUNCTIONS = Set.of(
            "function_declaration",
            "function_expression",
            "generator_function_declaration",
            "generator_function",
            "arrow_function",
            "method_definition");
    private static final Set<String> WRAPPERS = Set.of(
            "parenthesized_expression",
            "await_expression",
            "as_expression",
            "satisfies_expression",
            "non_null_expression",
            "instantiation_expression");

    private JsSyntax() {}

    /** A parameter: its name or pattern, and its type and default, each of which may be {@link Node#NONE}. */
    public record Formal(Node node, Node pattern, Node type, Node initial) {
        static Formal of(Node node) {
            if (node.is("required_parameter", "optional_parameter")) {
                return new Formal(node, node.field("pattern"), typeOf(node), node.field("value"));
            }
            return node.is("assignment_pattern")
                    ? new Formal(node, node.field("left"), Node.NONE, node.field("right"))
                    : new Formal(node, node, Node.NONE, Node.NONE);
        }

        public boolean isRest() {
            return pattern.is("rest_pattern");
        }

        public boolean isOptional() {
            return node.is("optional_parameter") || initial.exists() || isRest();
        }

        /** "" for a pattern. */
        public String name() {
            Node name = isRest() ? pattern.child(0) : pattern;
            return name.is("identifier") ? name.text() : "";
        }
    }

    /** A part of an object pattern: {@code key: target = initial}. The key of a rest is "". */
    public record Part(String key, Node target, Node initial) {}

    public static boolean isFunction(Node node) {
        return FUNCTIONS.contains(node.type());
    }

    public static List<Formal> formals(Node function) {
        Node lone = function.field("parameter");
        return (lone.exists() ? List.of(lone) : function.field("parameters").children())
                .stream()
                        .map(Formal::of)
                        .filter(formal -> !formal.pattern().is("this"))
                        .toList();
    }

    public static List<Part> parts(Node pattern) {
        List<Part> parts = new ArrayList<>();
        for (Node part : pattern.is("object_pattern") ? pattern.children() : List.<Node>of()) {
            Node target = part.is("pair_pattern") ? part.field("value") : part;
            Node initial = target.field("right");
            target = initial.exists() ? target.field("left") : target;
            parts.add(
                    part.is("rest_pattern")
                            ? new Part("", part.child(0), Node.NONE)
                            : new Part(key(part.is("pair_pattern") ? part.field("key") : target), target, initial));
        }
        return parts;
    }

    /** The type that is written after a declaration's colon. */
    public static Node typeOf(Node declaration) {
        return declaration.field("type").child(0);
    }

    /** The expression inside parentheses, casts and {@code await}. */
    public static Node bare(Node expression) {
        Node node = expression;
        while (WRAPPERS.contains(node.type()) || node.is("type_assertion")) {
            node = node.child(node.is("type_assertion") ? -1 : 0);
        }
        return node;
    }

    public static List<Node> arguments(Node call) {
        Node arguments = call.field("arguments");
        return arguments.is("arguments") ? arguments.children() : List.of();
    }

    /** The name of a class's method or field. */
    public static Node memberName(Node member) {
        return member.field(member.is("field_definition") ? "property" : "name");
    }

    public static boolean isField(Node member) {
        return member.is("field_definition", "public_field_definition");
    }

    /** A property's name, with or without quotes. */
    public static String key(Node name) {
        return name.is("string") ? string(name) : name.text();
    }

    /** The content of a string literal, or of one piece of it. */
    public static String string(Node literal) {
        if (literal.is("escape_sequence")) {
            return unescaped(literal.text().substring(1));
        }
        return literal.is("string", "template_string")
                ? literal.children().stream().map(JsSyntax::string).collect(Collectors.joining())
                : literal.text();
    }

    /** The decorators of a class, a member or a parameter, wherever the grammar hangs them. */
    public static List<Node> decorators(Node node) {
        List<Node> decorators = new ArrayList<>(node.children("decorator"));
        for (Node before = node.previous(); before.is("decorator"); before = before.previous()) {
            decorators.add(0, before);
        }
        return decorators;
    }

    public static Doc doc(Node declaration) {
        return Doc.above(commented(declaration));
    }

    /** What a declaration's comment stands above: itself, a decorator, an overload or the statement that holds it. */
    public static Node commented(Node declaration) {
        Node node = declaration;
        while (node.comments().isEmpty()) {
            Node before = node.previous();
            boolean overload = before.is("function_signature", "method_signature")
                    || before.field("declaration").is("function_signature");
            if (before.is("decorator") || overload) {
                node = before;
            } else if (isHeld(node)) {
                node = node.parent();
            } else {
                return Node.NONE;
            }
        }
        return node;
    }

    /** {@code create}, {@code Users.create}, or "" for a function that nothing names. */
    public static String nameOf(Node function) {
        Node holder =
                function.is("method_definition") ? function : wrapped(function).parent();
        if (holder.is("method_definition") || isField(holder)) {
            String owner = holder.parent().is("class_body")
                    ? holder.parent().parent().field("name").text()
                    : "";
            return (owner.isEmpty() ? "" : owner + ".") + key(memberName(holder));
        }
        if (function.field("name").exists()) {
            return function.field("name").text();
        }
        return switch (holder.type()) {
            case "variable_declarator" -> holder.field("name").text();
            case "pair" -> key(holder.field("key"));
            case "assignment_expression" -> holder.field("left").text().replaceFirst("^(module\\.)?exports\\.?", "");
            default -> "";
        };
    }

    /** The call in {@code catchErrors(function)}, and otherwise the function itself. */
    public static Node wrapped(Node function) {
        Node node = function;
        while (node.parent().is("arguments")
                && node.parent().parent().field("function").is("identifier")) {
            node = node.parent().parent();
        }
        return node;
    }

    private static boolean isHeld(Node node) {
        return node.parent()
                        .is(
                                "export_statement",
                                "variable_declarator",
                                "lexical_declaration",
                                "variable_declaration",
                                "assignment_expression",
                                "expression_statement",
                                "pair")
                || isField(node.parent());
    }

    private static String unescaped(String escape) {
        if (escape.matches("[ux]\\p{XDigit}{2,4}")) {
            return String.valueOf((char) Integer.parseInt(escape.substring(1), 16));
        }
        return switch (escape) {
            case "n" -> "\n";
            case "t" -> "\t";
            case "r", "\n" -> "";
            default -> escape;
        };
    }
}
