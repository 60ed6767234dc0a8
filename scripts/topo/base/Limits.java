package topo.base;

/** The limits that hold for every kind of input. */
public final class Limits {
    public static final int INPUT_MEGABYTES = 256;
    public static final int INPUT_BYTES = INPUT_MEGABYTES << 20;
    public static final int NESTING = 500;

    private Limits() {}

    public static BadInput tooLarge(Object input) {
        return new BadInput(
                input,
                "it is over the limit of " + INPUT_MEGABYTES + " MB of input.",
                "Give a smaller part of it, such as the paths of one domain.");
    }

    public static BadInput tooDeep(Object input) {
        return new BadInput(
                input,
                "its nesting is over the limit of " + NESTING + " levels.",
                "Flatten it: name the deep parts and refer to them with $ref.");
    }
}
