package topo.code.javascript.value;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** An array. One unknown element may stand for any number of them. */
public final class JsArray implements JsValue {
    private static final int MOST = 5_000;

    private final List<JsValue> values = new ArrayList<>();

    public JsArray(Collection<? extends JsValue> first) {
        first.forEach(this::add);
    }

    /** What spreading or looping over a value gives. */
    public static List<JsValue> of(JsValue value) {
        if (value instanceof JsArray items) {
            return List.copyOf(items.values);
        }
        return value.equals(Scalar.NOTHING) ? List.of() : List.of(value instanceof Symbolic ? value : Symbolic.UNKNOWN);
    }

    /** An element of a list, and {@code undefined} beyond its end. */
    public static JsValue at(List<JsValue> values, int index) {
        return index >= 0 && index < values.size() ? values.get(index) : Scalar.NOTHING;
    }

    public void add(JsValue value) {
        if (values.size() <= MOST) {
            values.add(values.size() == MOST ? Symbolic.UNKNOWN : value);
        }
    }

    /** Removes an element if the array is all strings, such as the parts of a path; any other array stays whole. */
    public JsValue take(int index) {
        boolean parts = !values.isEmpty() && values.stream().allMatch(JsString.class::isInstance);
        return parts ? values.remove(index) : Symbolic.UNKNOWN;
    }

    @Override
    public JsValue get(String key) {
        if (key.equals("length")) {
            return values.stream().allMatch(JsValue::isKnown) ? Scalar.of(values.size()) : Symbolic.UNKNOWN;
        }
        return key.matches("\\d{1,6}") ? at(values, Integer.parseInt(key)) : Symbolic.UNKNOWN;
    }

    @Override
    public List<JsValue> flat() {
        List<JsValue> all = new ArrayList<>();
        flatten(all, new HashSet<>());
        return all;
    }

    private void flatten(List<JsValue> all, Set<JsArray> seen) {
        for (JsValue value : seen.add(this) ? values : List.<JsValue>of()) {
            if (value instanceof JsArray inner) {
                inner.flatten(all, seen);
            } else {
                all.addAll(value.flat());
            }
        }
    }
}
