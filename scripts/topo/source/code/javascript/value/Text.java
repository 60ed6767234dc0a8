package topo.source.code.javascript.value;

import java.util.Optional;

/**
 * A string, in which {@link #HOLE} stands for each part that is not known.
 *
 * @param fallback it is the code's default for a setting, so it names a path but decides no condition
 */
public record Text(String text, boolean fallback) implements Value {
    public static final String HOLE = "\0";
    public static final Text UNKNOWN = new Text(HOLE, false);

    private static final int LONGEST = 4_000;

    public static Text of(String text) {
        return text.length() > LONGEST ? UNKNOWN : new Text(text, false);
    }

    /** Any value as a template writes it. */
    public static Text of(Value value) {
        if (value instanceof Scalar scalar && !scalar.isNothing()) {
            return of(scalar.json().asText());
        }
        return value instanceof Text text ? text : UNKNOWN;
    }

    public Text plus(Value more) {
        Text other = of(more);
        return new Text(of(text + other.text).text, fallback || other.fallback);
    }

    public Text asDefault() {
        return new Text(text, true);
    }

    @Override
    public Optional<String> string() {
        return isKnown() ? Optional.of(text) : Optional.empty();
    }

    @Override
    public Value get(String key) {
        return key.equals("length") && isKnown() ? Scalar.of(text.length()) : Term.UNKNOWN;
    }

    @Override
    public Optional<Boolean> truth() {
        boolean filled = !text.replace(HOLE, "").isEmpty();
        return filled || (isKnown() && !fallback) ? Optional.of(filled) : Optional.empty();
    }

    @Override
    public boolean isKnown() {
        return !text.contains(HOLE);
    }
}
