package topo.code.python.eval;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import topo.base.Json;
import topo.code.python.eval.PyValue.Constant;
import topo.code.python.eval.PyValue.External;
import topo.code.python.eval.PyValue.Generic;
import topo.code.python.eval.PyValue.Items;
import topo.code.python.eval.PyValue.Member;
import topo.code.python.eval.PyValue.OnDisk;
import topo.code.python.eval.PyValue.Table;
import topo.code.python.eval.PyValue.Text;
import topo.code.python.eval.PyValue.Unknown;
import topo.code.syntax.Node;

/** Python's operators, on values that are known. */
final class PyOperators {
    /** Enough for the versions of an API. */
    private static final int LONGEST_RANGE = 10;

    private PyOperators() {}

    static PyValue binary(PyValue left, String operator, PyValue right, Node at) {
        if (operator.equals("+") && (isList(left) || isList(right))) {
            Items sum = new Items(spread(left));
            sum.add(spread(right));
            return sum;
        }
        if (operator.equals("|") && left instanceof Table first && right instanceof Table second) {
            Table both = new Table();
            both.entries().putAll(first.entries());
            both.entries().putAll(second.entries());
            return both;
        }
        if (operator.equals("|")) {
            return new Generic(new External("typing.Union"), List.of(left, right));
        }
        if (left instanceof OnDisk folder && right instanceof Text name && operator.equals("/")) {
            return new OnDisk(folder.path() + "/" + name.value());
        }
        if (left instanceof Text text && operator.equals("%")) {
            return PyStrings.percent(text.value(), right, at);
        }
        return (left instanceof Text || right instanceof Text) && operator.equals("+")
                ? PyStrings.join("", List.of(left, right), at)
                : new Unknown(at);
    }

    /** The items of a list. One whose items are not known, such as a router's {@code urls}, stands for them itself. */
    static List<PyValue> spread(PyValue value) {
        return isIterable(value) ? value.items() : List.of(value);
    }

    static boolean isIterable(PyValue value) {
        return value instanceof Items || value instanceof Table || (value instanceof PyClass klass && klass.isEnum());
    }

    static PyValue compare(PyValue left, String operator, PyValue right, Node at) {
        Optional<Boolean> holds = switch (operator) {
            case "==", "is", "!=", "is not" -> same(left, right);
            case "in", "not in" -> contains(right, left);
            default -> Optional.empty();
        };
        boolean negated = operator.equals("!=") || operator.contains("not");
        return holds.map(truth -> PyValue.of(truth != negated)).orElse(new Unknown(at));
    }

    static PyValue range(List<PyValue> bounds, Node at) {
        List<Integer> ends = bounds.stream()
                .flatMap(bound -> bound.json().filter(JsonNode::isInt).map(JsonNode::asInt).stream())
                .toList();
        if (ends.size() != bounds.size() || ends.isEmpty() || ends.size() > 2) {
            return new Unknown(at);
        }
        int from = ends.size() == 2 ? ends.get(0) : 0;
        int to = ends.get(ends.size() - 1);
        return (long) to - from > LONGEST_RANGE
                ? new Unknown(at)
                : new Items(IntStream.range(from, to)
                        .mapToObj(each -> new Constant(Json.NODES.numberNode(each)))
                        .toList());
    }

    static PyValue index(PyValue owner, PyValue key, Node at) {
        if (owner instanceof Table table) {
            return table.entries().getOrDefault(key, new Unknown(at));
        }
        List<PyValue> items = owner.text().map(PyOperators::characters).orElseGet(owner::items);
        if (key instanceof Constant number && number.value().isInt()) {
            int position = number.value().asInt() + (number.value().asInt() < 0 ? items.size() : 0);
            return position >= 0 && position < items.size() ? items.get(position) : new Unknown(at);
        }
        return new Unknown(at);
    }

    static PyValue slice(PyValue owner, PyValue from, PyValue to, Node at) {
        List<PyValue> items = owner.text().map(PyOperators::characters).orElseGet(owner::items);
        int start = bound(from, 0, items.size());
        int end = bound(to, items.size(), items.size());
        if (start < 0 || end < 0 || !(owner instanceof Text || owner instanceof Items)) {
            return new Unknown(at);
        }
        List<PyValue> part = items.subList(start, Math.max(start, end));
        return owner instanceof Text ? PyStrings.join("", part, at) : new Items(part);
    }

    /** The value of a name that may be either: the first, unless the two are different scalars. */
    static PyValue either(PyValue first, PyValue second, Node at) {
        if (!first.given() || !second.given()) {
            return first.or(second);
        }
        if (isScalar(first) || isScalar(second)) {
            return first.equals(second) ? first : new Unknown(at);
        }
        return first instanceof Unknown ? second : first;
    }

    private static int bound(PyValue written, int fallback, int size) {
        if (written instanceof Constant number && number.value().isInt()) {
            int position = number.value().asInt();
            return Math.max(0, Math.min(size, position < 0 ? position + size : position));
        }
        return written.given() ? -1 : fallback;
    }

    private static List<PyValue> characters(String text) {
        return text.codePoints()
                .<PyValue>mapToObj(each -> new Text(Character.toString(each)))
                .toList();
    }

    private static Optional<Boolean> same(PyValue left, PyValue right) {
        boolean known = (isScalar(left) && isScalar(right))
                || (right.equals(PyValue.NONE) && left.truth().isPresent());
        return known ? Optional.of(left.equals(right)) : Optional.empty();
    }

    private static Optional<Boolean> contains(PyValue whole, PyValue part) {
        if (whole instanceof Text text) {
            return part.text().map(text.value()::contains);
        }
        boolean known =
                isScalar(part) && isIterable(whole) && whole.items().stream().allMatch(PyOperators::isScalar);
        return known ? Optional.of(whole.items().contains(part)) : Optional.empty();
    }

    private static boolean isList(PyValue value) {
        return value instanceof Items
                || (value instanceof Member && value.name().equals("urls"));
    }

    private static boolean isScalar(PyValue value) {
        return value instanceof Text || value instanceof Constant;
    }
}
