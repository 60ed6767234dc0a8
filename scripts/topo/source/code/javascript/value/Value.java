package topo.source.code.javascript.value;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What an expression stands for. Asking a value for what it does not have gives an empty answer. */
public interface Value {
    /** The string, if all of it is known. */
    default Optional<String> string() {
        return Optional.empty();
    }

    default Value get(String key) {
        return Term.UNKNOWN;
    }

    /** The properties that are known. */
    default Map<String, Value> entries() {
        return Map.of();
    }

    /** The elements of an array, however nested, or else this value alone; none for {@code undefined}. */
    default List<Value> flat() {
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
    static Value either(Value first, Value second) {
        if (first instanceof Text one && second instanceof Text other && one.isKnown() && other.isKnown()) {
            return one.text().equals(other.text()) ? one : Text.UNKNOWN;
        }
        Value likelier = rank(second) > rank(first) ? second : first;
        if (likelier instanceof Text text) {
            return text.asDefault();
        }
        return likelier instanceof Scalar && !first.equals(second) ? Term.UNKNOWN : likelier;
    }

    private static int rank(Value value) {
        if (value instanceof Scalar scalar) {
            return scalar.isNothing() ? 0 : 1;
        }
        if (!value.isKnown()) {
            return value instanceof Text ? 3 : 2;
        }
        boolean empty = value.flat().isEmpty() || (value instanceof Bag bag && bag.isEmptyLiteral());
        return empty ? 4 : 5;
    }
}
