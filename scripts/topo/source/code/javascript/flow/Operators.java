package topo.source.code.javascript.flow;

import java.util.Optional;
import java.util.function.Supplier;
import topo.source.code.javascript.value.Bag;
import topo.source.code.javascript.value.Closure;
import topo.source.code.javascript.value.Handle;
import topo.source.code.javascript.value.Items;
import topo.source.code.javascript.value.ProjectClass;
import topo.source.code.javascript.value.Scalar;
import topo.source.code.javascript.value.Scope;
import topo.source.code.javascript.value.Term;
import topo.source.code.javascript.value.Text;
import topo.source.code.javascript.value.Value;
import topo.source.code.syntax.Node;

/** Evaluates the operators that paths and the conditions around routes are made with. */
final class Operators {
    private final Flow flow;

    Operators(Flow flow) {
        this.flow = flow;
    }

    Value evaluate(Node node, Scope scope) {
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
                Value step = Scalar.of(operator.equals("++") ? 1 : -1);
                Value next = arithmetic("+", flow.evaluate(node.field("argument"), scope), step);
                yield flow.bindings().assign(node.field("argument"), next, scope);
            }
            case "unary_expression" -> unary(operator, flow.evaluate(node.field("argument"), scope));
            case "ternary_expression" -> ternary(node, scope);
            default -> Term.UNKNOWN;
        };
    }

    /** Whether two values are the same, if that is certain. */
    static Optional<Boolean> same(Value left, Value right) {
        return isCertain(left) && isCertain(right) ? Optional.of(left.equals(right)) : Optional.empty();
    }

    /** Whether the code itself says what stands in for an expression that has no value. */
    static boolean hasFallback(Node node) {
        return node.fieldName().equals("left")
                && node.parent().field("operator").is("||", "??");
    }

    private static boolean isCertain(Value value) {
        return value.isKnown() && !(value instanceof Text text && text.fallback());
    }

    private Value ternary(Node node, Scope scope) {
        return flow.evaluate(node.field("condition"), scope)
                .truth()
                .map(truth -> flow.evaluate(node.field(truth ? "consequence" : "alternative"), scope))
                .orElseGet(() -> either(
                        node.field("condition"),
                        flow.evaluate(node.field("consequence"), scope),
                        flow.evaluate(node.field("alternative"), scope)));
    }

    private static Value either(Node condition, Value then, Value otherwise) {
        Optional<Boolean> usual =
                then instanceof Text && otherwise instanceof Text ? Defaults.truth(condition) : Optional.empty();
        return usual.<Value>map(truth -> Text.of(truth ? then : otherwise).asDefault())
                .orElseGet(() -> Value.either(then, otherwise));
    }

    private Value binary(String operator, Node node, Scope scope) {
        Value left = flow.evaluate(node.field("left"), scope);
        Supplier<Value> right = () -> flow.evaluate(node.field("right"), scope);
        return switch (operator) {
            case "||" -> left.truth().map(truth -> truth ? left : right.get()).orElseGet(() -> or(left, right.get()));
            case "??" -> left.equals(Scalar.NOTHING) ? right.get() : left.isKnown() ? left : or(left, right.get());
            case "&&" -> and(left, right);
            case "===", "==" -> Scalar.of(same(left, right.get()));
            case "!==", "!=" -> Scalar.of(same(left, right.get()).map(same -> !same));
            default -> arithmetic(operator, left, right.get());
        };
    }

    /** {@code process.env.PREFIX || "/api"} stands for its default. */
    private static Value or(Value setting, Value fallback) {
        if (fallback instanceof Text text && text.isKnown()) {
            return text.asDefault();
        }
        if (fallback instanceof Bag bag && fallback.entries().isEmpty()) {
            bag.open();
        }
        return fallback instanceof Items && fallback.flat().isEmpty() ? setting : Value.either(setting, fallback);
    }

    private static Value and(Value left, Supplier<Value> right) {
        if (!left.truth().orElse(true)) {
            return left;
        }
        Value second = right.get();
        boolean decided = left.truth().isPresent() || !second.truth().orElse(true) || second instanceof Bag;
        return decided || second instanceof Term ? second : Term.UNKNOWN;
    }

    private static Value unary(String operator, Value value) {
        return switch (operator) {
            case "!" -> Scalar.of(value.truth().map(truth -> !truth));
            case "-" -> arithmetic("-", Scalar.of(0), value);
            case "void" -> Scalar.NOTHING;
            case "typeof" -> value instanceof Term ? Term.UNKNOWN : Text.of(typeOf(value));
            default -> Term.UNKNOWN;
        };
    }

    private static String typeOf(Value value) {
        if (value instanceof Scalar scalar) {
            return scalar.isNothing() ? "undefined" : scalar.json().isBoolean() ? "boolean" : "number";
        }
        if (value instanceof Closure || value instanceof ProjectClass || value instanceof Handle) {
            return "function";
        }
        return value instanceof Text ? "string" : "object";
    }

    private static Value arithmetic(String operator, Value left, Value right) {
        if (operator.equals("+") && (left instanceof Text || right instanceof Text)) {
            return Text.of(left).plus(right);
        }
        if (!(left instanceof Scalar a
                && a.json().isInt()
                && right instanceof Scalar b
                && b.json().isInt())) {
            return Term.UNKNOWN;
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
            default -> Term.UNKNOWN;
        };
    }

    private static Value whole(long number) {
        return number == (int) number ? Scalar.of((int) number) : Term.UNKNOWN;
    }
}
