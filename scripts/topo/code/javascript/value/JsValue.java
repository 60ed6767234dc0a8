package topo.code.javascript.value;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What an expression stands for. Asking a value for what it does not have gives an empty answer. */
public interface JsValue {
    /** The string, if all of it is known. */
    default Optional<String> string() {
        return Optional.empty();
    }

    default JsValue get(String key) {
        return Symbolic.UNKNOWN;
    }

    /** The properties that are known. */
    default Map<String, JsValue> entries() {
        return Map.of();
    }

    /** The elements of an array, however nested, or else this value alone; none for {@code undefined}. */
    default List<JsValue> flat() {
        return List.of(this);
    }

    /** How a condition takes it; empty when only running the code would tell. */
    default Optional<Boolean> truth() {
        return Optional.of(true);
    }

    default boolean isKnown() {
        return true;
    }

    /** The strings that are known among {@link #flat}. */
    default List<String> strings() {
        return flat().stream().flatMap(value -> value.string().stream()).toList();
    }

    /** The value of something that is one of two, by a condition that is not known. */
    static JsValue either(JsValue first, JsValue second) {
        if (first instanceof JsString one && second instanceof JsString other && one.isKnown() && other.isKnown()) {
            return one.text().equals(other.text()) ? one : JsString.UNKNOWN;
        }
        JsValue likelier = rank(second) > rank(first) ? second : first;
        if (likelier instanceof JsString text) {
            return text.asDefault();
        }
        return likelier instanceof Scalar && !first.equals(second) ? Symbolic.UNKNOWN : likelier;
    }

    private static int rank(JsValue value) {
        if (value instanceof Scalar scalar) {
            return scalar.isNothing() ? 0 : 1;
        }
        if (!value.isKnown()) {
            return value instanceof JsString ? 3 : 2;
        }
        boolean empty = value.flat().isEmpty() || (value instanceof JsObject bag && bag.isEmptyLiteral());
        return empty ? 4 : 5;
    }
}
