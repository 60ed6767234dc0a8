package topo.code.javascript.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import topo.code.javascript.value.JsArray;
import topo.code.javascript.value.JsCall;
import topo.code.javascript.value.JsString;
import topo.code.javascript.value.JsValue;
import topo.code.javascript.value.Scalar;
import topo.code.javascript.value.Symbolic;

/** The methods of arrays. */
final class ArrayMethods implements Library {
    private final JsInterpreter flow;

    ArrayMethods(JsInterpreter flow) {
        this.flow = flow;
    }

    @Override
    public Optional<JsValue> call(JsCall call) {
        if (!(call.receiver() instanceof JsArray array)) {
            return Optional.empty();
        }
        List<JsValue> items = JsArray.of(array);
        JsValue first = call.argument(0);
        flow.budget().spend(items.size() / 8);
        return Optional.ofNullable(
                switch (call.name()) {
                    case "forEach", "map" -> new JsArray(map(items, first, call));
                    case "flatMap" -> joined(map(items, first, call));
                    case "flat" -> joined(items);
                    case "concat" ->
                        joined(Stream.concat(Stream.of(array), call.arguments().stream())
                                .toList());
                    case "filter" -> filter(items, first, call);
                    case "find" -> {
                        List<JsValue> kept = JsArray.of(filter(items, first, call));
                        yield kept.size() == 1 ? kept.get(0) : Symbolic.UNKNOWN;
                    }
                    case "reduce" -> reduce(items, call);
                    case "sort", "toSorted", "values" -> array;
                    case "reverse" ->
                        new JsArray(IntStream.range(0, items.size())
                                .mapToObj(at -> items.get(items.size() - 1 - at))
                                .toList());
                    case "slice" -> slice(items, call);
                    case "push", "unshift", "add" -> {
                        call.arguments().forEach(array::add);
                        if (flow.undecided().isInDoubt(array, call.node().field("function"), call.scope())) {
                            flow.undecided().doubted(array);
                        }
                        if (JsCalls.describesRoute(first)) {
                            flow.budget().reward();
                        }
                        yield Symbolic.UNKNOWN;
                    }
                    case "shift" -> array.take(0);
                    case "pop" -> array.take(items.size() - 1);
                    case "at" ->
                        first instanceof Scalar && items.stream().allMatch(JsValue::isKnown)
                                ? JsArray.at(items, StringMethods.offset(first, 0, items.size()))
                                : null;
                    case "entries" ->
                        new JsArray(IntStream.range(0, items.size())
                                .mapToObj(at -> new JsArray(List.of(Scalar.of(at), items.get(at))))
                                .toList());
                    case "join" -> join(items, first.string().orElse(","));
                    case "includes", "has" -> includes(items, first);
                    default -> null;
                });
    }

    private List<JsValue> map(List<JsValue> items, JsValue function, JsCall call) {
        List<JsValue> results = new ArrayList<>();
        Budget.Mark start = flow.budget().mark();
        for (JsValue item : items) {
            results.add(
                    flow.budget().allowsMore(start)
                            ? flow.invoke(function, List.of(item, Scalar.of(results.size())), call)
                            : Symbolic.UNKNOWN);
        }
        return results;
    }

    private JsArray filter(List<JsValue> items, JsValue test, JsCall call) {
        List<JsValue> verdicts = map(items, test, call);
        JsArray kept = new JsArray(IntStream.range(0, items.size())
                .filter(at -> verdicts.get(at).truth().orElse(true))
                .mapToObj(items::get)
                .toList());
        return verdicts.stream().allMatch(verdict -> verdict.truth().isPresent())
                ? kept
                : flow.undecided().doubted(kept);
    }

    private JsValue reduce(List<JsValue> items, JsCall call) {
        boolean seeded = call.arguments().size() > 1;
        JsValue result = seeded ? call.argument(1) : JsArray.at(items, 0);
        Budget.Mark start = flow.budget().mark();
        for (JsValue item : JsArray.of(Bindings.tail(items, seeded ? 0 : 1))) {
            if (!flow.budget().allowsMore(start)) {
                return Symbolic.UNKNOWN;
            }
            result = flow.invoke(call.argument(0), List.of(result, item), call);
        }
        return result;
    }

    private static JsValue slice(List<JsValue> items, JsCall call) {
        int from = StringMethods.offset(call.argument(0), 0, items.size());
        int to = StringMethods.offset(call.argument(1), items.size(), items.size());
        return from < 0 || to < 0 ? Symbolic.UNKNOWN : new JsArray(items.subList(from, Math.max(from, to)));
    }

    static JsArray joined(List<JsValue> parts) {
        return new JsArray(parts.stream()
                .flatMap(part -> part instanceof JsArray ? JsArray.of(part).stream() : Stream.of(part))
                .toList());
    }

    private static JsString join(List<JsValue> items, String separator) {
        return JsString.join(
                separator,
                items.stream()
                        .map(item -> item.equals(Scalar.NOTHING) ? JsString.of("") : item)
                        .toList());
    }

    private static JsValue includes(List<JsValue> items, JsValue wanted) {
        List<Optional<Boolean>> matches =
                items.stream().map(item -> JsOperators.same(item, wanted)).toList();
        boolean found = matches.contains(Optional.of(true));
        return found || !matches.contains(Optional.<Boolean>empty()) ? Scalar.of(found) : Symbolic.UNKNOWN;
    }
}
