package topo.runtime.request;

/** A call that cannot become a request. The message tells the model what to correct. */
public final class BadCall extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BadCall(String message) {
        super(message);
    }
}
