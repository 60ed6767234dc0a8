package topo.code.javascript.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import topo.code.javascript.value.Declared;
import topo.code.javascript.value.JsArray;
import topo.code.javascript.value.JsObject;
import topo.code.javascript.value.JsScope;
import topo.code.javascript.value.JsSyntax;
import topo.code.javascript.value.JsValue;
import topo.code.javascript.value.Scalar;
import topo.code.javascript.value.Symbolic;
import topo.code.syntax.Node;

/** Follows statements. Where a condition is not known, both ways are taken. */
final class JsStatements {
    private static final int MOST_ROUNDS = 1_000;

    private final JsInterpreter flow;

    /** How a statement ends. */
    private enum Exit {
        NEXT,
        BREAK,
        CONTINUE,
        RETURN
    }

    JsStatements(JsInterpreter flow) {
        this.flow = flow;
    }

    /** Follows a function's body, or any one statement, and gives what it returns. */
    JsValue runAlone(Node statement, JsScope scope) {
        List<JsValue> results = new ArrayList<>();
        run(statement, scope, results);
        return results.stream().reduce(flow.undecided()::either).orElse(Scalar.NOTHING);
    }

    /** Declares the functions and types of a block, which can be used above the line that they stand on. */
    void hoist(List<Node> statements, JsScope scope) {
        for (Node statement : statements) {
            Node node = statement.is("export_statement") ? statement.field("declaration") : statement;
            if (JsSyntax.isFunction(node)) {
                scope.declare(node.field("name").text(), flow.calls().closure(node, scope));
            } else if (node.is("interface_declaration", "type_alias_declaration")) {
                scope.declare(Declared.key(node.field("name").text()), new Declared(node, scope));
            }
        }
    }

    private Exit run(Node node, JsScope scope, List<JsValue> results) {
        switch (node.type()) {
            case "statement_block", "else_clause" -> {
                return block(node.children(), scope.inner(), results);
            }
            case "if_statement" -> {
                return choose(node, scope, results);
            }
            case "switch_statement" -> {
                return select(node, scope, results);
            }
            case "try_statement" -> {
                Exit exit = run(node.field("body"), scope, results);
                run(node.field("finalizer").field("body"), scope, results);
                return exit;
            }
            case "return_statement" -> {
                results.add(flow.evaluate(node.child(0), scope));
                return Exit.RETURN;
            }
            case "break_statement" -> {
                return Exit.BREAK;
            }
            case "continue_statement" -> {
                return Exit.CONTINUE;
            }
            case "for_in_statement" -> each(node, scope, results);
            case "for_statement" -> count(node, scope.inner(), results);
            case "while_statement", "do_statement" -> run(node.field("body"), scope.branch(), results);
            default -> plain(node, scope);
        }
        return Exit.NEXT;
    }

    private void plain(Node node, JsScope scope) {
        String name = node.field("name").text();
        switch (node.type()) {
            case "expression_statement" -> {
                if (node.child(0).is("internal_module")) {
                    plain(node.child(0), scope);
                } else {
                    flow.evaluate(node.child(0), scope);
                }
            }
            case "lexical_declaration", "variable_declaration" ->
                node.children("variable_declarator").forEach(declarator -> declare(declarator, scope));
            case "class_declaration", "abstract_class_declaration" ->
                scope.declare(name, flow.classes().define(node, scope));
            case "enum_declaration" -> scope.declare(name, enumeration(node, scope));
            case "internal_module", "module" ->
                scope.declare(name, flow.modules().namespace(node, scope));
            default -> {}
        }
    }

    private void declare(Node declarator, JsScope scope) {
        Node value = declarator.field("value");
        flow.bindings().declare(declarator.field("name"), flow.evaluate(value, scope), scope);
    }

    private JsObject enumeration(Node node, JsScope scope) {
        JsObject members = new JsObject();
        int next = 0;
        for (Node member : node.field("body").children()) {
            boolean given = member.is("enum_assignment");
            JsValue value = given ? flow.evaluate(member.field("value"), scope) : Scalar.of(next);
            next = value instanceof Scalar number ? number.json().asInt() + 1 : next;
            members.put(JsSyntax.key(given ? member.field("name") : member), value);
        }
        return members;
    }

    private Exit block(List<Node> statements, JsScope scope, List<JsValue> results) {
        hoist(statements, scope);
        Exit exit = Exit.NEXT;
        boolean cutShort = false;
        for (Node statement : statements) {
            if (exit != Exit.NEXT) {
                flow.uncalled().skipped(statement, scope);
            } else {
                if (cutShort) {
                    flow.uncalled().enter(statement);
                }
                exit = run(statement, scope, results);
                cutShort |= !statement.is("expression_statement", "lexical_declaration");
            }
        }
        return exit;
    }

    private Exit choose(Node node, JsScope scope, List<JsValue> results) {
        Optional<Boolean> truth = flow.evaluate(node.field("condition"), scope)
                .truth()
                .or(() -> Defaults.truth(node.field("condition"))
                        .filter(any -> !flow.isExact() && Defaults.choosesPath(node)));
        Node then = node.field("consequence");
        Node otherwise = node.field("alternative");
        if (truth.isPresent()) {
            Node skipped = truth.get() ? otherwise : then;
            if (skipped.exists()) {
                flow.uncalled().skipped(skipped, scope);
            }
            return take(truth.get() ? then : otherwise, scope, results);
        }
        Exit first = take(then, scope.branch(), results);
        return take(otherwise, scope.branch(), results) == first ? first : Exit.NEXT;
    }

    private Exit take(Node branch, JsScope scope, List<JsValue> results) {
        flow.uncalled().enter(branch);
        return run(branch, scope, results);
    }

    private Exit select(Node node, JsScope scope, List<JsValue> results) {
        JsValue subject = flow.evaluate(node.field("value"), scope);
        boolean certain = true;
        boolean matched = false;
        for (Node option : node.field("body").children()) {
            Optional<Boolean> same = option.is("switch_case")
                    ? JsOperators.same(subject, flow.evaluate(option.field("value"), scope))
                    : Optional.of(true);
            certain &= matched || same.isPresent();
            matched |= certain && same.orElse(false);
            if (matched || same.orElse(true)) {
                Exit exit = block(option.fields("body"), matched ? scope.inner() : scope.branch(), results);
                if (matched && exit != Exit.NEXT) {
                    return exit == Exit.BREAK ? Exit.NEXT : exit;
                }
            }
        }
        return Exit.NEXT;
    }

    private void each(Node node, JsScope scope, List<JsValue> results) {
        JsValue source = flow.evaluate(node.field("right"), scope);
        Budget.Mark start = flow.budget().mark();
        for (JsValue item : JsArray.of(
                node.field("operator").is("in")
                        ? Globals.keys(source)
                        : source instanceof JsMap ? Globals.pairs(source) : source)) {
            JsScope round = item.isKnown() ? scope.inner() : scope.branch();
            flow.bindings()
                    .declare(
                            node.field("left"),
                            item instanceof Symbolic && item.equals(source) ? Symbolic.UNKNOWN : item,
                            round);
            if (ends(run(node.field("body"), round, results)) || !flow.budget().allowsMore(start)) {
                return;
            }
        }
    }

    private void count(Node node, JsScope scope, List<JsValue> results) {
        plain(node.field("initializer"), scope);
        Node condition = node.field("condition");
        Node test = condition.is("expression_statement") ? condition.child(0) : condition;
        Budget.Mark start = flow.budget().mark();
        for (int round = 0; round < MOST_ROUNDS && flow.budget().allowsMore(start); round++) {
            Optional<Boolean> truth = flow.evaluate(test, scope).truth();
            if (truth.isEmpty()) {
                run(node.field("body"), scope.branch(), results);
            }
            if (!truth.orElse(false) || ends(run(node.field("body"), scope, results))) {
                return;
            }
            flow.evaluate(node.field("increment"), scope);
        }
    }

    private static boolean ends(Exit exit) {
        return exit == Exit.BREAK || exit == Exit.RETURN;
    }
}
