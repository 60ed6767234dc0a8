package topo.source.code.javascript.value;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** An array. One unknown element may stand for any number of them. */
public final class Items implements Value {
    private static final int MOST = 5_000;

    private final List<Value> values = new ArrayList<>();

    public Items(Collection<? extends Value> first) {
        first.forEach(this::add);
    }

    /** What spreading or looping over a value gives. */
    public static List<Value> of(Value value) {
        if (value instanceof Items items) {
            return List.copyOf(items.values);
        }
        return value.equals(Scalar.NOTHING) ? List.of() : List.of(value instanceof Term ? value : Term.UNKNOWN);
    }

    /** An element of a list, and {@code undefined} beyond its end. */
    public static Value at(List<Value> values, int index) {
        return index >= 0 && index < values.size() ? values.get(index) : Scalar.NOTHING;
    }

    public void add(Value value) {
        if (values.size() <= MOST) {
            values.add(values.size() == MOST ? Term.UNKNOWN : value);
        }
    }

    /** Removes an element if the array is all strings, such as the parts of a path; any other array stays whole. */
    public Value take(int index) {
        boolean parts = !values.isEmpty() && values.stream().allMatch(Text.class::isInstance);
        return parts ? values.remove(index) : Term.UNKNOWN;
    }

    @Override
    public Value get(String key) {
        if (key.equals("length")) {
            return values.stream().allMatch(Value::isKnown) ? Scalar.of(values.size()) : Term.UNKNOWN;
        }
        return key.matches("\\d{1,6}") ? at(values, Integer.parseInt(key)) : Term.UNKNOWN;
    }

    @Override
    public List<Value> flat() {
        List<Value> all = new ArrayList<>();
        flatten(all, new HashSet<>());
        return all;
    }

    private void flatten(List<Value> all, Set<Items> seen) {
        for (Value value : seen.add(this) ? values : List.<Value>of()) {
            if (value instanceof Items inner) {
                inner.flatten(all, seen);
            } else {
                all.addAll(value.flat());
            }
        }
    }
}
