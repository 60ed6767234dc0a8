package topo.base.jq;

/** An expression that does not compile, fails, or calls {@code error}. */
public final class JqError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean raised;

    JqError(String message, boolean raised) {
        super(message);
        this.raised = raised;
    }

    /** Whether the expression itself raised it, so that the message is its author's. */
    public boolean isRaised() {
        return raised;
    }
}
