package topo.audit.score;

import java.util.Locale;

/** What a candidate is judged on. */
public enum Criterion {
    INPUT_CONTRACT("Declare and document the type of every input, and take only what JSON can carry."),
    OUTPUT_PREDICTABILITY("Declare what is returned, and return plain data of one shape."),
    SIDE_EFFECTS("Separate what computes from what changes files, data or processes."),
    IDEMPOTENCY("Make writes safe to repeat, with a key from the caller or an upsert."),
    EXECUTION_TIME("Give long work a timeout, or split it into a start and a status call."),
    ERROR_HANDLING("Raise errors that say what went wrong; neither swallow them nor exit.");

    private final String advice;

    Criterion(String advice) {
        this.advice = advice;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** What to do in a codebase where many candidates fall short here. */
    public String advice() {
        return advice;
    }
}
