package topo.source.code.javascript.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import topo.source.code.javascript.value.Call;
import topo.source.code.javascript.value.Items;
import topo.source.code.javascript.value.Scalar;
import topo.source.code.javascript.value.Term;
import topo.source.code.javascript.value.Text;
import topo.source.code.javascript.value.Value;

/** The methods of arrays. */
final class Lists implements Library {
    private final Flow flow;

    Lists(Flow flow) {
        this.flow = flow;
    }

    @Override
    public Optional<Value> call(Call call) {
        if (!(call.receiver() instanceof Items array)) {
            return Optional.empty();
        }
        List<Value> items = Items.of(array);
        Value first = call.argument(0);
        flow.budget().spend(items.size() / 8);
        return Optional.ofNullable(
                switch (call.name()) {
                    case "forEach", "map" -> new Items(map(items, first, call));
                    case "flatMap" -> joined(map(items, first, call));
                    case "flat" -> joined(items);
                    case "concat" ->
                        joined(Stream.concat(Stream.of(array), call.arguments().stream())
                                .toList());
                    case "filter" -> new Items(filter(items, first, call));
                    case "find" -> {
                        List<Value> kept = filter(items, first, call);
                        yield kept.size() == 1 ? kept.get(0) : Term.UNKNOWN;
                    }
                    case "reduce" -> reduce(items, call);
                    case "sort", "toSorted", "values" -> array;
                    case "reverse" ->
                        new Items(IntStream.range(0, items.size())
                                .mapToObj(at -> items.get(items.size() - 1 - at))
                                .toList());
                    case "slice" -> slice(items, call);
                    case "push", "unshift", "add" -> {
                        call.arguments().forEach(array::add);
                        if (Calls.describesRoute(first)) {
                            flow.budget().reward();
                        }
                        yield Term.UNKNOWN;
                    }
                    case "shift" -> array.take(0);
                    case "pop" -> array.take(items.size() - 1);
                    case "at" ->
                        first instanceof Scalar && items.stream().allMatch(Value::isKnown)
                                ? Items.at(items, Strings.offset(first, 0, items.size()))
                                : null;
                    case "entries" ->
                        new Items(IntStream.range(0, items.size())
                                .mapToObj(at -> new Items(List.of(Scalar.of(at), items.get(at))))
                                .toList());
                    case "join" -> join(items, first.string().orElse(","));
                    case "includes", "has" -> includes(items, first);
                    default -> null;
                });
    }

    private List<Value> map(List<Value> items, Value function, Call call) {
        List<Value> results = new ArrayList<>();
        Budget.Mark start = flow.budget().mark();
        for (Value item : items) {
            results.add(
                    flow.budget().allowsMore(start)
                            ? flow.invoke(function, List.of(item, Scalar.of(results.size())), call)
                            : Term.UNKNOWN);
        }
        return results;
    }

    private List<Value> filter(List<Value> items, Value test, Call call) {
        List<Value> verdicts = map(items, test, call);
        return IntStream.range(0, items.size())
                .filter(at -> verdicts.get(at).truth().orElse(true))
                .mapToObj(items::get)
                .toList();
    }

    private Value reduce(List<Value> items, Call call) {
        boolean seeded = call.arguments().size() > 1;
        Value result = seeded ? call.argument(1) : Items.at(items, 0);
        Budget.Mark start = flow.budget().mark();
        for (Value item : Items.of(Bindings.tail(items, seeded ? 0 : 1))) {
            if (!flow.budget().allowsMore(start)) {
                return Term.UNKNOWN;
            }
            result = flow.invoke(call.argument(0), List.of(result, item), call);
        }
        return result;
    }

    private static Value slice(List<Value> items, Call call) {
        int from = Strings.offset(call.argument(0), 0, items.size());
        int to = Strings.offset(call.argument(1), items.size(), items.size());
        return from < 0 || to < 0 ? Term.UNKNOWN : new Items(items.subList(from, Math.max(from, to)));
    }

    private static Items joined(List<Value> parts) {
        return new Items(parts.stream()
                .flatMap(part -> part instanceof Items ? Items.of(part).stream() : Stream.of(part))
                .toList());
    }

    private static Text join(List<Value> items, String separator) {
        return Text.of(items.stream()
                .map(item -> item.equals(Scalar.NOTHING) ? "" : Text.of(item).text())
                .collect(Collectors.joining(separator)));
    }

    private static Value includes(List<Value> items, Value wanted) {
        List<Optional<Boolean>> matches =
                items.stream().map(item -> Operators.same(item, wanted)).toList();
        boolean found = matches.contains(Optional.of(true));
        return found || !matches.contains(Optional.<Boolean>empty()) ? Scalar.of(found) : Term.UNKNOWN;
    }
}
