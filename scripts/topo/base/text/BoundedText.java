package topo.base.text;

/**
 * A text that can be read only so often, so that someone else's pattern cannot backtrack for ever. Past that, reading
 * throws {@link IllegalStateException}.
 */
public final class BoundedText implements CharSequence {
    private static final int MOST_READS = 20_000;

    private final String text;
    private int reads;

    public BoundedText(String text) {
        this.text = text;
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
