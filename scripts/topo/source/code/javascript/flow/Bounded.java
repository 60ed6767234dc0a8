package topo.source.code.javascript.flow;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import topo.source.code.javascript.value.Regex;
import topo.source.code.javascript.value.Value;

/** A text that can be read only so often, so that a pattern from scanned code cannot backtrack for ever. */
final class Bounded implements CharSequence {
    private static final int MOST_READS = 20_000;

    private final String text;
    private int reads;

    /** What is made of a match. */
    @FunctionalInterface
    interface Use {
        Value of(Matcher matcher);
    }

    private Bounded(String text) {
        this.text = text;
    }

    /** Empty if Java cannot read the pattern or the replacement, or if matching takes too long. */
    static Optional<Value> match(Regex regex, String text, Use use) {
        try {
            int flags = regex.flags().contains("i") ? Pattern.CASE_INSENSITIVE : 0;
            return Optional.of(use.of(Pattern.compile(regex.pattern(), flags).matcher(new Bounded(text))));
        } catch (IllegalArgumentException | IllegalStateException | IndexOutOfBoundsException e) {
            return Optional.empty();
        }
    }

    @Override
    public char charAt(int index) {
        if (++reads > MOST_READS) {
            throw new IllegalStateException("the pattern takes too long");
        }
        return text.charAt(index);
    }

    @Override
    public int length() {
        return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return text.subSequence(start, end);
    }

    @Override
    public String toString() {
        return text;
    }
}
