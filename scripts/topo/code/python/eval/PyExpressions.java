package topo.code.python.eval;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import topo.code.model.JsonSchemas;
import topo.code.python.eval.PyValue.Constant;
import topo.code.python.eval.PyValue.External;
import topo.code.python.eval.PyValue.Generic;
import topo.code.python.eval.PyValue.Imported;
import topo.code.python.eval.PyValue.Items;
import topo.code.python.eval.PyValue.Table;
import topo.code.python.eval.PyValue.Text;
import topo.code.python.eval.PyValue.Unknown;
import topo.code.syntax.Node;
import topo.code.syntax.SourceFile;

/** Gives an expression's value in a scope. */
final class PyExpressions {
    private static final Set<String> MODULE_ATTRIBUTES = Set.of("__name__", "__package__", "__path__", "__file__");

    private final PyProgram program;

    PyExpressions(PyProgram program) {
        this.program = program;
    }

    PyValue of(Node node, PyScope scope) {
        if (!node.exists()) {
            return PyValue.ABSENT;
        }
        if (!program.step()) {
            return new Unknown(node);
        }
        return switch (node.type()) {
            case "identifier" -> name(node.text(), scope);
            case "attribute", "member_type" ->
                program.attributes.get(of(node.child(0), scope), node.child(-1).text(), node);
            case "call" ->
                program.calls.call(
                        of(node.field("function"), scope), arguments(node.field("arguments"), scope), node, scope);
            case "string", "concatenated_string" -> string(node, scope);
            case "integer", "float", "true", "false", "unary_operator" ->
                JsonSchemas.literal(node.text()).<PyValue>map(Constant::new).orElse(new Unknown(node));
            case "none" -> PyValue.NONE;
            case "ellipsis" -> new External("...");
            case "type", "parenthesized_expression", "await" ->
                of(node.children().isEmpty() ? Node.NONE : node.child(-1), scope);
            case "list", "tuple", "set", "expression_list" ->
                new Items(arguments(node, scope).positional());
            case "dictionary" -> dictionary(node, scope);
            case "list_comprehension", "set_comprehension", "generator_expression", "dictionary_comprehension" ->
                comprehension(node, scope);
            case "subscript", "generic_type" -> subscript(node, scope);
            case "binary_operator", "union_type" ->
                PyOperators.binary(
                        of(node.child(0), scope),
                        node.is("union_type") ? "|" : node.field("operator").type(),
                        of(node.child(1), scope),
                        node);
            case "comparison_operator" ->
                node.children().size() > 2
                        ? new Unknown(node)
                        : PyOperators.compare(
                                of(node.child(0), scope),
                                node.field("operators").type(),
                                of(node.child(1), scope),
                                node);
            case "not_operator" ->
                of(node.child(0), scope)
                        .truth()
                        .map(truth -> PyValue.of(!truth))
                        .orElse(new Unknown(node));
            case "boolean_operator" -> logical(node, scope);
            case "conditional_expression" ->
                of(node.child(1), scope)
                        .truth()
                        .map(truth -> of(node.child(truth ? 0 : 2), scope))
                        .orElseGet(() -> program.either(of(node.child(0), scope), of(node.child(2), scope), node));
            case "lambda" -> new PyFunction(node, scope, List.of());
            case "assignment", "named_expression" -> program.statements.assignment(node, scope);
            default -> new Unknown(node);
        };
    }

    PyArguments arguments(Node list, PyScope scope) {
        if (list.is("generator_expression")) {
            return PyArguments.of(of(list, scope));
        }
        List<PyValue> positional = new ArrayList<>();
        Map<String, PyValue> keywords = new LinkedHashMap<>();
        for (Node each : list.children()) {
            switch (each.type()) {
                case "keyword_argument" -> keywords.put(each.field("name").text(), of(each.field("value"), scope));
                case "list_splat" -> positional.addAll(PyOperators.spread(of(each.child(0), scope)));
                case "dictionary_splat" -> {
                    PyValue spread = of(each.child(0), scope);
                    if ((spread instanceof Table ? spread : program.doubted(new Table(), each))
                            instanceof Table table) {
                        table.entries()
                                .forEach((key, value) -> keywords.put(key.text().orElse(""), value));
                    }
                }
                default -> positional.add(of(each, scope));
            }
        }
        return new PyArguments(positional, keywords);
    }

    private PyValue name(String name, PyScope start) {
        PyScope scope = start;
        for (PyScope outer = scope.outer(); outer != null; outer = scope.outer()) {
            if (scope.has(name) && (scope.equals(start) || !scope.node().is("class_definition"))) {
                return scope.own(name);
            }
            scope = outer;
        }
        SourceFile file = scope.node().file();
        if (MODULE_ATTRIBUTES.contains(name)) {
            return program.attributes.get(new Imported(program.index.path(file)), name, Node.NONE);
        }
        PyValue global = program.modules.global(file, name);
        return global.equals(PyValue.ABSENT) && !scope.has(name) ? new External(name) : global;
    }

    private PyValue string(Node node, PyScope scope) {
        List<PyValue> parts = new ArrayList<>();
        for (Node part : node.children("string", "string_content", "interpolation")) {
            parts.add(
                    part.is("string_content")
                            ? new Text(PyStrings.content(part))
                            : of(part.is("string") ? part : part.field("expression"), scope));
        }
        return PyStrings.join("", parts, node);
    }

    private PyValue dictionary(Node node, PyScope scope) {
        Table table = new Table();
        for (Node entry : node.children()) {
            if (entry.is("pair")) {
                table.entries().put(of(entry.field("key"), scope), of(entry.field("value"), scope));
            } else if (of(entry.child(0), scope) instanceof Table more) {
                table.entries().putAll(more.entries());
            } else {
                program.doubted(table, entry);
            }
        }
        return table;
    }

    private PyValue comprehension(Node node, PyScope scope) {
        PyScope inner = new PyScope(node, scope);
        Node body = node.field("body");
        Table table = new Table();
        Items items = new Items(List.of());
        clauses(body.next(), inner, () -> {
            if (body.is("pair")) {
                table.entries().put(of(body.field("key"), inner), of(body.field("value"), inner));
            } else {
                items.add(List.of(of(body, inner)));
            }
        });
        return body.is("pair") ? table : items;
    }

    private void clauses(Node clause, PyScope scope, Runnable body) {
        if (clause.is("for_in_clause")) {
            program.statements.loop(clause, scope, () -> clauses(clause.next(), scope, body));
        } else if (!clause.exists()) {
            body.run();
        } else if (of(clause.child(0), scope).truth().orElse(true)) {
            clauses(clause.next(), scope, body);
        }
    }

    private PyValue subscript(Node node, PyScope scope) {
        PyValue owner = of(node.child(0), scope);
        List<Node> keys =
                node.is("subscript") ? node.fields("subscript") : node.child(1).children();
        Node first = keys.isEmpty() ? Node.NONE : keys.get(0);
        if (first.is("slice")) {
            Node colon = first.child(":");
            return first.children(":").size() > 1
                    ? new Unknown(node)
                    : PyOperators.slice(owner, of(colon.previous(), scope), of(colon.next(), scope), node);
        }
        List<PyValue> values = keys.stream().map(key -> of(key, scope)).toList();
        boolean data =
                owner instanceof Table || owner instanceof Items || owner instanceof Text || owner instanceof Unknown;
        return data && !values.isEmpty() ? PyOperators.index(owner, values.get(0), node) : new Generic(owner, values);
    }

    private PyValue logical(Node node, PyScope scope) {
        boolean or = node.field("operator").is("or");
        PyValue left = of(node.field("left"), scope);
        if (left.truth().equals(Optional.of(or))) {
            return left;
        }
        PyValue right = of(node.field("right"), scope);
        if (left.truth().isPresent()) {
            return right;
        }
        // In `app or FastAPI()` either one is the application.
        return or && right instanceof PyCall ? program.either(left, right, node) : new Unknown(node);
    }
}
