package topo.code.go;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import topo.code.syntax.Node;
import topo.code.syntax.SourceFile;

/**
 * Traces an expression back to the composite literals that it may be, through variables, fields, results and
 * parameters.
 */
final class Origins {
    private final GoProgram program;
    private final Map<Node, List<Node>> known = new HashMap<>();
    private final Map<Node, List<Node>> assigned;

    /** Only assignments in the files given are seen. */
    Origins(GoProgram program, List<SourceFile> files) {
        this.program = program;
        this.assigned = assignments(program, files);
    }

    /** The values that some files give to each variable and field, by its declaration. */
    static Map<Node, List<Node>> assignments(GoProgram program, List<SourceFile> files) {
        Map<Node, List<Node>> assigned = new HashMap<>();
        BiConsumer<Node, Node> add = (declaration, value) ->
                assigned.computeIfAbsent(declaration, key -> new ArrayList<>()).add(value);
        for (SourceFile file : files) {
            for (Node statement : file.root().descendants("assignment_statement")) {
                statement
                        .field("left")
                        .children()
                        .forEach(target ->
                                add.accept(program.types().declaration(target), GoSyntax.initializer(target)));
            }
            for (Node entry : file.root().descendants("keyed_element")) {
                GoType struct = GoType.of(entry.parent().parent().field("type"));
                add.accept(program.types().member(struct, entry.field("key").text()), entry.field("value"));
            }
        }
        assigned.remove(Node.NONE);
        return assigned;
    }

    List<Node> of(Node expression) {
        Node node = GoSyntax.bare(expression);
        if (node.is("composite_literal") && !node.field("type").is("slice_type")) {
            return List.of(node);
        }
        Node key =
                node.is("identifier", "selector_expression") ? program.types().declaration(node) : node;
        List<Node> origins = known.get(key);
        if (origins == null) {
            known.put(key, List.of());
            origins = (key.equals(node) ? parts(node) : sources(key))
                    .flatMap(source -> of(source).stream())
                    .distinct()
                    .toList();
            known.put(key, origins);
        }
        return origins;
    }

    /** If an expression is a parameter, the calls that give it a value. */
    List<Node> callsGiving(Node expression) {
        Node declaration = program.scopes().declaration(GoSyntax.bare(expression));
        return declaration.parent().is("parameter_declaration") && isParameter(declaration)
                ? callers(declaration)
                : List.of();
    }

    /** What a call passes for a parameter, or for an element of one; any other expression stays. */
    List<Node> passed(Node expression, Node call) {
        Node declaration = program.scopes().declaration(GoSyntax.bare(expression));
        Node parameter =
                isParameter(declaration) ? declaration : program.scopes().declaration(first(declaration));
        return isParameter(parameter) ? arguments(parameter, call) : List.of(expression);
    }

    private Stream<Node> parts(Node node) {
        if (!node.is("call_expression")) {
            return node.field("body").children().stream();
        }
        Node callee = GoSyntax.callee(node);
        if (GoSyntax.lastName(callee).matches("(Persistent|Local)?Flags")) {
            return Stream.of(callee.field("operand"));
        }
        Node function = program.types().function(callee);
        if (!function.exists()) {
            return callee.textIs("append") ? GoSyntax.arguments(node).stream() : Stream.empty();
        }
        // A helper that returns its own parameter gives this call's argument, not those of all its callers.
        List<Node> parameters = GoSyntax.slots(function.field("parameters"));
        return GoSyntax.returned(function).stream().map(result -> {
            int at = parameters.indexOf(program.scopes().declaration(result));
            return at >= 0
                    ? node.field("arguments").child(at)
                    : result.exists()
                            ? result
                            : function.field("result").child(0).field("name");
        });
    }

    private Stream<Node> sources(Node declaration) {
        if (isParameter(declaration)) {
            return callers(declaration).stream().flatMap(call -> arguments(declaration, call).stream());
        }
        return Stream.concat(Stream.of(first(declaration)), assigned.getOrDefault(declaration, List.of()).stream());
    }

    private static boolean isParameter(Node declaration) {
        return declaration.parent().parent().fieldName().equals("parameters");
    }

    /** A variable's first value, or what it ranges over. */
    private static Node first(Node declaration) {
        Node range = declaration.parent().parent();
        return range.is("range_clause") ? range.field("right") : GoSyntax.initializer(declaration);
    }

    private List<Node> callers(Node parameter) {
        Node function = parameter.parent().parent().parent();
        return function.is("func_literal")
                ? List.of()
                : program.calls(function.field("name").text()).stream()
                        .filter(call ->
                                program.types().function(GoSyntax.callee(call)).equals(function))
                        .toList();
    }

    private static List<Node> arguments(Node parameter, Node call) {
        int at = GoSyntax.slots(parameter.parent().parent()).indexOf(parameter);
        return parameter.parent().is("variadic_parameter_declaration")
                ? GoSyntax.arguments(call).stream().skip(at).toList()
                : List.of(call.field("arguments").child(at));
    }
}
