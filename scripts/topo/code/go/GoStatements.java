package topo.code.go;

import java.util.List;
import java.util.Optional;
import topo.code.go.GoValue.Items;
import topo.code.go.GoValue.Later;
import topo.code.go.GoValue.Text;
import topo.code.syntax.Node;

/** Follows statements: both sides of a branch that cannot be decided, and a loop once for each known element. */
final class GoStatements {
    private final GoInterpreter interpreter;
    private final GoFrame frame;

    GoStatements(GoInterpreter interpreter, GoFrame frame) {
        this.interpreter = interpreter;
        this.frame = frame;
    }

    /** False if the statement surely leaves its block. */
    boolean run(Node statement) {
        switch (statement.type()) {
            case "block", "statement_list", "var_declaration", "var_spec_list", "labeled_statement" -> {
                return statement.children().stream().allMatch(this::run);
            }
            case "if_statement" -> {
                return branch(statement);
            }
            case "return_statement" -> {
                List<GoValue> values =
                        statement.child(0).children().stream().map(this::value).toList();
                frame.returns(values.isEmpty() ? namedResult(statement) : values.get(0));
                return false;
            }
            case "continue_statement" -> {
                return false;
            }
            case "expression_statement", "go_statement", "defer_statement" -> value(statement.child(0));
            case "var_spec" ->
                declare(GoSyntax.names(statement), statement.field("value").children());
            case "short_var_declaration" ->
                declare(
                        statement.field("left").children(),
                        statement.field("right").children());
            case "assignment_statement" -> assign(statement);
            case "for_statement" -> loop(statement);
            case "expression_switch_statement", "type_switch_statement", "select_statement" -> choose(statement);
            default -> {}
        }
        return true;
    }

    private GoValue value(Node expression) {
        return interpreter.evaluate(expression, frame);
    }

    private GoValue namedResult(Node statement) {
        Node function = statement.ancestor("function_declaration", "method_declaration", "func_literal");
        return frame.get(function.field("result").child(0).field("name")).orElse(GoValue.UNKNOWN);
    }

    private void declare(List<Node> names, List<Node> values) {
        for (int at = 0; at < names.size(); at++) {
            Node name = names.get(at);
            frame.declare(name, at < values.size() ? value(values.get(at)) : interpreter.zero(name));
        }
    }

    private void assign(Node statement) {
        List<Node> targets = statement.field("left").children();
        List<Node> values = statement.field("right").children();
        for (int at = 0; at < Math.min(targets.size(), values.size()); at++) {
            GoValue value = value(values.get(at));
            if (statement.field("operator").is("+=")) {
                value = GoInterpreter.concatenation(statement, value(targets.get(at)), value);
            }
            interpreter.assign(GoSyntax.bare(targets.get(at)), value, frame);
        }
    }

    private boolean branch(Node statement) {
        run(statement.field("initializer"));
        Optional<Boolean> holds = holds(statement.field("condition"));
        if (holds.isPresent()) {
            return run(statement.field(holds.get() ? "consequence" : "alternative"));
        }
        boolean goesOn = run(statement.field("consequence"));
        return run(statement.field("alternative")) || goesOn;
    }

    /** Only tests of known strings are decided. Any other is still worked out, as it may add routes. */
    private Optional<Boolean> holds(Node written) {
        Node condition = GoSyntax.bare(written);
        Node operator = condition.field("operator");
        if (operator.is("!")) {
            return holds(condition.field("operand")).map(holds -> !holds);
        }
        if (operator.is("&&", "||")) {
            List<Optional<Boolean>> sides = List.of(holds(condition.field("left")), holds(condition.field("right")));
            Optional<Boolean> decisive = Optional.of(operator.is("||"));
            return sides.contains(decisive) ? decisive : sides.get(0).flatMap(first -> sides.get(1));
        }
        if (operator.is("==", "!=")) {
            return equal(value(condition.field("left")), value(condition.field("right")))
                    .map(equal -> equal == operator.is("=="));
        }
        return value(condition) instanceof Later call
                        && call.code().field("function").text().startsWith("strings.")
                ? StandardLibrary.test(GoSyntax.lastName(call.code().field("function")), call.arguments())
                : Optional.empty();
    }

    private void choose(Node statement) {
        run(statement.field("initializer"));
        GoValue subject =
                statement.is("expression_switch_statement") ? value(statement.field("value")) : GoValue.UNKNOWN;
        for (Node option : statement.children("expression_case", "type_case", "communication_case")) {
            List<Optional<Boolean>> matches = option.field("value").children().stream()
                    .map(label -> equal(subject, value(label)))
                    .toList();
            if (matches.isEmpty() || !matches.stream().allMatch(Optional.of(false)::equals)) {
                run(option.child("statement_list"));
            }
            if (matches.contains(Optional.of(true))) {
                return;
            }
        }
        run(statement.child("default_case").child("statement_list"));
    }

    /** An empty text decides nothing: it is often a setting's default, or a variable that a flag will fill. */
    private static Optional<Boolean> equal(GoValue left, GoValue right) {
        if (!(right instanceof Text label) || !label.text().isWhole()) {
            return Optional.empty();
        }
        String wanted = label.text().start();
        return left.string()
                .whole()
                .filter(text -> !text.isEmpty() && (wanted.isEmpty() || GoRouterCall.isMethod(text)))
                .map(wanted::equals);
    }

    private void loop(Node statement) {
        Node range = statement.child("range_clause");
        Items items = value(range.field("right")).force() instanceof Items known
                        && !known.values().isEmpty()
                ? known
                : Items.of(List.of(GoValue.UNKNOWN));
        for (int at = 0; at < items.values().size() && interpreter.wiring().step(); at++) {
            GoValue key = items.keys().get(at);
            GoValue item = items.values().get(at);
            boolean counted = key.equals(GoValue.UNKNOWN) && !item.equals(GoValue.UNKNOWN);
            boolean sequence = range.field("right").field("function").text().endsWith("Seq");
            frame.declare(range.field("left").child(0), sequence ? item : counted ? new Text(String.valueOf(at)) : key);
            frame.declare(range.field("left").child(1), item);
            run(statement.field("body"));
        }
    }
}
