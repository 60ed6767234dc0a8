package topo.base;

/** Input that cannot be used. A script prints it without a stack trace and exits with 2. */
public final class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String input;
    private final String problem;
    private final String remedy;

    /** Takes what was given (a path, a URL, an option), what is wrong with it, and what to do about that. */
    public BadInput(Object input, String problem, String remedy) {
        super(input + ": " + problem + "\n" + remedy);
        this.input = input.toString();
        this.problem = problem;
        this.remedy = remedy;
    }

    public String input() {
        return input;
    }

    public String problem() {
        return problem;
    }

    public String remedy() {
        return remedy;
    }
}
