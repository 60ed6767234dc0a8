package topo.code.javascript.value;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import topo.code.model.PartialText;

/**
 * A string, parts of which may not be known.
 *
 * @param fallback it is the code's default for a setting, so it names a path but decides no condition
 */
public record JsString(PartialText text, boolean fallback) implements JsValue {
    public static final JsString UNKNOWN = new JsString(PartialText.UNKNOWN, false);

    /** Stands for a property or a method whose name only running the code would tell. */
    public static final String UNKNOWN_NAME = "<unknown>";

    private static final int LONGEST = 20_000;

    public static JsString of(String text) {
        return text.length() > LONGEST ? UNKNOWN : new JsString(PartialText.of(text), false);
    }

    /** Any value as a template writes it. */
    public static JsString of(JsValue value) {
        if (value instanceof Scalar scalar && !scalar.isNothing()) {
            return of(scalar.json().asText());
        }
        return value instanceof JsString text ? text : UNKNOWN;
    }

    public static JsString join(String separator, List<JsValue> parts) {
        return new JsString(
                PartialText.join(
                        separator, parts.stream().map(part -> of(part).text).toList()),
                false);
    }

    /** A value as the name of a property. */
    public static String name(JsValue value) {
        return of(value).string().orElse(UNKNOWN_NAME);
    }

    public JsString plus(JsValue more) {
        JsString other = of(more);
        return new JsString(text.plus(other.text), fallback || other.fallback);
    }

    /** Changes each known stretch by itself. */
    public JsString map(UnaryOperator<String> change) {
        return new JsString(text.map(change), fallback);
    }

    public JsString asDefault() {
        return new JsString(text, true);
    }

    @Override
    public Optional<String> string() {
        return text.whole();
    }

    @Override
    public JsValue get(String key) {
        return key.equals("length") && isKnown() ? Scalar.of(text.start().length()) : Symbolic.UNKNOWN;
    }

    @Override
    public Optional<Boolean> truth() {
        boolean filled = text.pieces().stream().anyMatch(piece -> !piece.isEmpty());
        return filled || (isKnown() && !fallback) ? Optional.of(filled) : Optional.empty();
    }

    @Override
    public boolean isKnown() {
        return text.isWhole();
    }
}
