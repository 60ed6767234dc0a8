package topo.source.code.python.eval;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import topo.io.Json;
import topo.source.code.python.eval.Value.Constant;
import topo.source.code.python.eval.Value.External;
import topo.source.code.python.eval.Value.Generic;
import topo.source.code.python.eval.Value.Items;
import topo.source.code.python.eval.Value.Member;
import topo.source.code.python.eval.Value.OnDisk;
import topo.source.code.python.eval.Value.Table;
import topo.source.code.python.eval.Value.Text;
import topo.source.code.python.eval.Value.Unknown;
import topo.source.code.syntax.Node;

/** Python's operators, on values that are known. */
final class Operators {
    /** Enough for the versions of an API. */
    private static final int LONGEST_RANGE = 10;

    private Operators() {}

    static Value binary(Value left, String operator, Value right, Node at) {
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
            return Strings.percent(text.value(), right, at);
        }
        return (left instanceof Text || right instanceof Text) && operator.equals("+")
                ? Strings.join("", List.of(left, right), at)
                : new Unknown(at);
    }

    /** The items of a list. One whose items are not known, such as a router's {@code urls}, stands for them itself. */
    static List<Value> spread(Value value) {
        return isIterable(value) ? value.items() : List.of(value);
    }

    static boolean isIterable(Value value) {
        return value instanceof Items || value instanceof Table || (value instanceof Klass klass && klass.isEnum());
    }

    static Value compare(Value left, String operator, Value right, Node at) {
        Optional<Boolean> holds = switch (operator) {
            case "==", "is", "!=", "is not" -> same(left, right);
            case "in", "not in" -> contains(right, left);
            default -> Optional.empty();
        };
        boolean negated = operator.equals("!=") || operator.contains("not");
        return holds.map(truth -> Value.of(truth != negated)).orElse(new Unknown(at));
    }

    static Value range(List<Value> bounds, Node at) {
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

    static Value index(Value owner, Value key, Node at) {
        if (owner instanceof Table table) {
            return table.entries().getOrDefault(key, new Unknown(at));
        }
        List<Value> items = owner.text().map(Operators::characters).orElseGet(owner::items);
        if (key instanceof Constant number && number.value().isInt()) {
            int position = number.value().asInt() + (number.value().asInt() < 0 ? items.size() : 0);
            return position >= 0 && position < items.size() ? items.get(position) : new Unknown(at);
        }
        return new Unknown(at);
    }

    static Value slice(Value owner, Value from, Value to, Node at) {
        List<Value> items = owner.text().map(Operators::characters).orElseGet(owner::items);
        int start = bound(from, 0, items.size());
        int end = bound(to, items.size(), items.size());
        if (start < 0 || end < 0 || !(owner instanceof Text || owner instanceof Items)) {
            return new Unknown(at);
        }
        List<Value> part = items.subList(start, Math.max(start, end));
        return owner instanceof Text ? Strings.join("", part, at) : new Items(part);
    }

    /** The value of a name that may be either: the first, unless the two are different scalars. */
    static Value either(Value first, Value second, Node at) {
        if (!first.given() || !second.given()) {
            return first.or(second);
        }
        if (isScalar(first) || isScalar(second)) {
            return first.equals(second) ? first : new Unknown(at);
        }
        return first instanceof Unknown ? second : first;
    }

    private static int bound(Value written, int fallback, int size) {
        if (written instanceof Constant number && number.value().isInt()) {
            int position = number.value().asInt();
            return Math.max(0, Math.min(size, position < 0 ? position + size : position));
        }
        return written.given() ? -1 : fallback;
    }

    private static List<Value> characters(String text) {
        return text.codePoints()
                .<Value>mapToObj(each -> new Text(Character.toString(each)))
                .toList();
    }

    private static Optional<Boolean> same(Value left, Value right) {
        boolean known = (isScalar(left) && isScalar(right))
                || (right.equals(Value.NONE) && left.truth().isPresent());
        return known ? Optional.of(left.equals(right)) : Optional.empty();
    }

    private static Optional<Boolean> contains(Value whole, Value part) {
        if (whole instanceof Text text) {
            return part.text().map(text.value()::contains);
        }
        boolean known =
                isScalar(part) && isIterable(whole) && whole.items().stream().allMatch(Operators::isScalar);
        return known ? Optional.of(whole.items().contains(part)) : Optional.empty();
    }

    private static boolean isList(Value value) {
        return value instanceof Items
                || (value instanceof Member && value.name().equals("urls"));
    }

    private static boolean isScalar(Value value) {
        return value instanceof Text || value instanceof Constant;
    }
}
