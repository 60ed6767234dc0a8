package topo.runtime.steps;

/** Ends an action. The message is for the model. */
final class StepFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    StepFailure(String message) {
        super(message);
    }
}
