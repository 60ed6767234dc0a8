package topo.code.javascript.value;

import java.util.Optional;

/**
 * A string, in which {@link #HOLE} stands for each part that is not known.
 *
 * @param fallback it is the code's default for a setting, so it names a path but decides no condition
 */
public record JsString(String text, boolean fallback) implements JsValue {
    public static final String HOLE = "\0";
    public static final JsString UNKNOWN = new JsString(HOLE, false);

    private static final int LONGEST = 4_000;

    public static JsString of(String text) {
        return text.length() > LONGEST ? UNKNOWN : new JsString(text, false);
    }

    /** Any value as a template writes it. */
    public static JsString of(JsValue value) {
        if (value instanceof Scalar scalar && !scalar.isNothing()) {
            return of(scalar.json().asText());
        }
        return value instanceof JsString text ? text : UNKNOWN;
    }

    public JsString plus(JsValue more) {
        JsString other = of(more);
        return new JsString(of(text + other.text).text, fallback || other.fallback);
    }

    public JsString asDefault() {
        return new JsString(text, true);
    }

    @Override
    public Optional<String> string() {
        return isKnown() ? Optional.of(text) : Optional.empty();
    }

    @Override
    public JsValue get(String key) {
        return key.equals("length") && isKnown() ? Scalar.of(text.length()) : Symbolic.UNKNOWN;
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
