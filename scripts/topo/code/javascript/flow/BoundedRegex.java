package topo.code.javascript.flow;

import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import topo.base.text.BoundedText;
import topo.code.javascript.value.JsValue;
import topo.code.javascript.value.Regex;

/** Matches a pattern from scanned code, within a limit of work. */
final class BoundedRegex {

    private BoundedRegex() {}

    /** Empty if Java cannot read the pattern or the replacement, or if matching takes too long. */
    static Optional<JsValue> match(Regex regex, String text, Function<Matcher, JsValue> use) {
        try {
            int flags = regex.flags().contains("i") ? Pattern.CASE_INSENSITIVE : 0;
            return Optional.of(use.apply(Pattern.compile(regex.pattern(), flags).matcher(new BoundedText(text))));
        } catch (IllegalArgumentException | IllegalStateException | IndexOutOfBoundsException e) {
            return Optional.empty();
        }
    }
}
