package topo.pages.detail;

import java.util.ArrayDeque;
import java.util.Deque;
import topo.pages.detail.Label.Side;

/** The labels in force at a point of a passage. "Headers" below "Response" means the response's. */
final class Labels {
    /** A line of text ranks below every heading. */
    static final int TEXT = 10;

    private record Open(Label label, int rank) {}

    private final Deque<Open> open = new ArrayDeque<>();
    private final boolean bodiless;
    private boolean used = true;

    /** Where the request has no body, "Schema" or "Fields" can only mean the response's. */
    Labels(boolean bodiless) {
        this.bodiless = bodiless;
    }

    Label current() {
        return open.isEmpty() ? Label.NONE : open.peek().label();
    }

    /** A label with nothing after it yet holds the next, even of its own rank. */
    void enter(Label label, int rank) {
        Label above = current();
        int aboveRank = used || open.isEmpty() || above.side() == Side.NEITHER
                ? -1
                : open.peek().rank();
        // A line such as "Response 200" may stand over the headings "Headers" and "Body".
        boolean overHeadings = aboveRank > rank && rank < TEXT && label.side() == Side.EITHER && !label.parameters();
        leave(overHeadings ? rank - 1 : rank);
        if (overHeadings) {
            open.push(new Open(above, rank - 1));
        }
        above = aboveRank == rank ? above : current();
        Label whole = above.side() == Side.RESPONSE && isPartOfReply(label)
                ? label.on(Side.RESPONSE, above.status())
                : settled(label, above);
        open.push(new Open(whole, rank));
        used = false;
    }

    private static boolean isPartOfReply(Label label) {
        boolean ofAddress = label.place() == FieldLocation.QUERY
                || label.place() == FieldLocation.PATH
                || label.place() == FieldLocation.URL;
        return label.side() == Side.EITHER
                ? !ofAddress
                : label.side() == Side.RESPONSE && label.status().isEmpty();
    }

    private Label settled(Label label, Label above) {
        if (label.side() != Side.EITHER || !(label.fields() || above.side() == Side.REQUEST)) {
            return label;
        }
        boolean ofBody =
                !label.parameters() && (label.place() == FieldLocation.BODY || label.place() == FieldLocation.UNSTATED);
        return bodiless && ofBody && above.side() != Side.REQUEST
                ? label.on(Side.RESPONSE, "")
                : label.on(Side.REQUEST, "")
                        .at(label.place() == FieldLocation.UNSTATED ? above.place() : label.place());
    }

    /** Whether the label in force is a line of text, which is looser than a heading. */
    boolean isText() {
        return open.isEmpty() || open.peek().rank() >= TEXT;
    }

    /** Closes the labels of this rank and below. */
    void leave(int rank) {
        while (!open.isEmpty() && open.peek().rank() >= rank) {
            open.pop();
        }
    }

    /** Something has followed the last label. */
    void use() {
        used = true;
    }

    boolean isFresh() {
        return !used;
    }

    boolean isEmpty() {
        return open.isEmpty();
    }
}
