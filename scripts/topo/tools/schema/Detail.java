package topo.tools.schema;

/** How much of a schema is written, from the most to the least. */
public enum Detail {
    /** For checking a call, not for a model to read: long lists and patterns stay. */
    EXACT(8, false),
    DEEP(3, true),
    NESTED(2, true),
    FIELDS(1, true),
    BARE_FIELDS(1, false),
    /** An object is cut at once, and names its first fields in words. */
    NAMES(0, true),
    TYPE(0, false);

    final int depth;
    final boolean described;

    Detail(int depth, boolean described) {
        this.depth = depth;
        this.described = described;
    }

    /** The last one is followed by itself. */
    public Detail less() {
        return switch (this) {
            case EXACT -> DEEP;
            case DEEP -> NESTED;
            case NESTED -> FIELDS;
            case FIELDS -> BARE_FIELDS;
            case BARE_FIELDS -> NAMES;
            case NAMES, TYPE -> TYPE;
        };
    }
}
