package topo.code.servers;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import topo.code.servers.Value.Call;
import topo.code.servers.Value.Fields;
import topo.code.servers.Value.Items;
import topo.code.servers.Value.Unknown;
import topo.code.syntax.Node;

/** Changes variables, lists and objects. A branch that began after one was made leaves its change in doubt. */
final class Changes {
    private final IdentityHashMap<Value, Integer> madeAt = new IdentityHashMap<>();
    private int clock;
    private int branchedAt;

    int now() {
        return clock;
    }

    void made(Value container) {
        madeAt.putIfAbsent(container, clock);
    }

    /** Begins code that may not run. */
    void branch() {
        branchedAt = ++clock;
    }

    /** Runs a step, after which any branch that it began has ended. */
    <T> T within(Supplier<T> step) {
        int outer = branchedAt;
        T result = step.get();
        branchedAt = outer;
        return result;
    }

    void assign(Node variable, Value value, Tracer.Frame frame) {
        Tracer.Frame home = frame.home(variable.text());
        Value doubt = new Unknown(variable.ancestor("assignment_statement", "expression_statement"));
        Value perhaps = value instanceof Items
                ? new Items(new ArrayList<>(
                        Stream.concat(value.items().stream(), Stream.of(doubt)).toList()))
                : doubt;
        home.variables().put(variable.text(), home.since() >= branchedAt ? value : perhaps);
    }

    /** Sets a field. If that may not happen or the key is not known, it is the field that is not known. */
    void put(Value owner, Value key, Value value, Node at) {
        if (owner instanceof Fields && key.isText() && !key.text().equals(Value.MORE) && isCertain(owner)) {
            owner.fields().put(key.text(), value);
        } else if (owner instanceof Fields || owner instanceof Call) {
            owner.fields().put(owner.fields().containsKey(key.text()) ? key.text() : Value.MORE, new Unknown(at));
        }
    }

    void putAll(Value owner, Value more, Node at) {
        new LinkedHashMap<>(more instanceof Fields || !more.exists() ? more.fields() : Map.of(Value.MORE, more))
                .forEach((key, value) -> put(owner, Value.of(key), value, at));
    }

    void add(Value list, List<Value> more, Node at) {
        if (list instanceof Items && list.items().size() < Tracer.LONGEST) {
            list.items().addAll(more);
            list.items().addAll(isCertain(list) ? List.of() : List.of(new Unknown(at)));
        }
    }

    private boolean isCertain(Value container) {
        return madeAt.getOrDefault(container, clock) >= branchedAt;
    }
}
