package topo.code.javascript.flow;

import java.util.Optional;
import java.util.function.Supplier;
import topo.code.javascript.value.Closure;
import topo.code.javascript.value.Handle;
import topo.code.javascript.value.JsArray;
import topo.code.javascript.value.JsObject;
import topo.code.javascript.value.JsScope;
import topo.code.javascript.value.JsString;
import topo.code.javascript.value.JsValue;
import topo.code.javascript.value.ProjectClass;
import topo.code.javascript.value.Scalar;
import topo.code.javascript.value.Symbolic;
import topo.code.syntax.Node;

/** Evaluates the operators that paths and the conditions around routes are made with. */
final class JsOperators {
    private final JsInterpreter flow;

    JsOperators(JsInterpreter flow) {
        this.flow = flow;
    }

    JsValue evaluate(Node node, JsScope scope) {
        String operator = node.field("operator").text();
        return switch (node.type()) {
            case "binary_expression" -> binary(operator, node, scope);
            case "augmented_assignment_expression" ->
                flow.bindings()
                        .assign(
                                node.field("left"),
                                binary(operator.substring(0, operator.length() - 1), node, scope),
                                scope);
            case "update_expression" -> {
                JsValue step = Scalar.of(operator.equals("++") ? 1 : -1);
                JsValue next = arithmetic("+", flow.evaluate(node.field("argument"), scope), step);
                yield flow.bindings().assign(node.field("argument"), next, scope);
            }
            case "unary_expression" -> unary(operator, flow.evaluate(node.field("argument"), scope));
            case "ternary_expression" -> ternary(node, scope);
            default -> Symbolic.UNKNOWN;
        };
    }

    /** Whether two values are the same, if that is certain. */
    static Optional<Boolean> same(JsValue left, JsValue right) {
        return isCertain(left) && isCertain(right) ? Optional.of(left.equals(right)) : Optional.empty();
    }

    private static boolean isCertain(JsValue value) {
        return value.isKnown() && !(value instanceof JsString text && text.fallback());
    }

    private JsValue ternary(Node node, JsScope scope) {
        return flow.evaluate(node.field("condition"), scope)
                .truth()
                .map(truth -> flow.evaluate(node.field(truth ? "consequence" : "alternative"), scope))
                .orElseGet(() -> either(
                        node.field("condition"),
                        flow.evaluate(node.field("consequence"), scope),
                        flow.evaluate(node.field("alternative"), scope)));
    }

    private JsValue either(Node condition, JsValue then, JsValue otherwise) {
        if (flow.isExact()) {
            return perhaps(flow.undecided().either(then, otherwise), condition.parent());
        }
        Optional<Boolean> usual = then instanceof JsString && otherwise instanceof JsString
                ? Defaults.truth(condition)
                : Optional.empty();
        return usual.<JsValue>map(truth -> JsString.of(truth ? then : otherwise).asDefault())
                .orElseGet(() -> JsValue.either(then, otherwise));
    }

    private JsValue binary(String operator, Node node, JsScope scope) {
        JsValue left = flow.evaluate(node.field("left"), scope);
        Supplier<JsValue> right = () -> flow.evaluate(node.field("right"), scope);
        return switch (operator) {
            case "||" -> left.truth().map(truth -> truth ? left : right.get()).orElseGet(() -> or(left, right.get()));
            case "??" ->
                left.equals(Scalar.NOTHING)
                        ? right.get()
                        : left.truth().isPresent() || left.isKnown() ? left : or(left, right.get());
            case "&&" -> left.truth().isPresent() ? and(left, right) : perhaps(and(left, right), node);
            case "===", "==" -> Scalar.of(same(left, right.get()));
            case "!==", "!=" -> Scalar.of(same(left, right.get()).map(same -> !same));
            default -> arithmetic(operator, left, right.get());
        };
    }

    /** {@code process.env.PREFIX || "/api"} stands for its default. */
    private JsValue or(JsValue setting, JsValue fallback) {
        if (flow.isExact()) {
            return flow.undecided().either(setting, fallback);
        }
        if (fallback instanceof JsString text && text.isKnown()) {
            return text.asDefault();
        }
        if (fallback instanceof JsObject bag && fallback.entries().isEmpty()) {
            bag.open();
        }
        return fallback instanceof JsArray && fallback.flat().isEmpty() ? setting : JsValue.either(setting, fallback);
    }

    /** What is spread into an object under a condition may not be there. */
    private JsValue perhaps(JsValue value, Node choice) {
        Node user =
                choice.parent().is("parenthesized_expression") ? choice.parent().parent() : choice.parent();
        return flow.isExact() && user.is("spread_element") && user.parent().is("object") ? Symbolic.UNKNOWN : value;
    }

    private static JsValue and(JsValue left, Supplier<JsValue> right) {
        if (!left.truth().orElse(true)) {
            return left;
        }
        JsValue second = right.get();
        boolean decided = left.truth().isPresent() || !second.truth().orElse(true) || second instanceof JsObject;
        return decided || second instanceof Symbolic ? second : Symbolic.UNKNOWN;
    }

    private static JsValue unary(String operator, JsValue value) {
        return switch (operator) {
            case "!" -> Scalar.of(value.truth().map(truth -> !truth));
            case "-" -> arithmetic("-", Scalar.of(0), value);
            case "void" -> Scalar.NOTHING;
            case "typeof" -> value instanceof Symbolic ? Symbolic.UNKNOWN : JsString.of(typeOf(value));
            default -> Symbolic.UNKNOWN;
        };
    }

    private static String typeOf(JsValue value) {
        if (value instanceof Scalar scalar) {
            return scalar.isNothing() ? "undefined" : scalar.json().isBoolean() ? "boolean" : "number";
        }
        if (value instanceof Closure || value instanceof ProjectClass || value instanceof Handle) {
            return "function";
        }
        return value instanceof JsString ? "string" : "object";
    }

    private static JsValue arithmetic(String operator, JsValue left, JsValue right) {
        if (operator.equals("+") && (left instanceof JsString || right instanceof JsString)) {
            return JsString.of(left).plus(right);
        }
        if (!(left instanceof Scalar a
                && a.json().isInt()
                && right instanceof Scalar b
                && b.json().isInt())) {
            return Symbolic.UNKNOWN;
        }
        int x = a.json().asInt();
        int y = b.json().asInt();
        return switch (operator) {
            case "+" -> whole((long) x + y);
            case "-" -> whole((long) x - y);
            case "*" -> whole((long) x * y);
            case "<" -> Scalar.of(x < y);
            case "<=" -> Scalar.of(x <= y);
            case ">" -> Scalar.of(x > y);
            case ">=" -> Scalar.of(x >= y);
            default -> Symbolic.UNKNOWN;
        };
    }

    private static JsValue whole(long number) {
        return number == (int) number ? Scalar.of((int) number) : Symbolic.UNKNOWN;
    }
}
