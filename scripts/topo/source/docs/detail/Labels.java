package topo.source.docs.detail;

import java.util.ArrayDeque;
import java.util.Deque;
import topo.source.docs.detail.Label.Side;

/** The labels in force at a point of a passage. "Headers" below "Response" means the response's. */
final class Labels {
    /** A line of text ranks below every heading. */
    static final int TEXT = 10;

    private record Open(Label label, int rank) {}

    private final Deque<Open> open = new ArrayDeque<>();
    private boolean used = true;

    Label current() {
        return open.isEmpty() ? Label.NONE : open.peek().label();
    }

    /** A label with nothing after it yet holds the next, even of its own rank. */
    void enter(Label label, int rank) {
        Label above = current();
        boolean continues = !used && !open.isEmpty() && open.peek().rank() == rank && above.side() != Side.NEITHER;
        leave(rank);
        above = continues ? above : current();
        boolean ofAddress = label.place() == Place.QUERY || label.place() == Place.PATH || label.place() == Place.URL;
        Label whole = label;
        if (label.side() == Side.EITHER && above.side() == Side.RESPONSE && !ofAddress) {
            whole = label.on(Side.RESPONSE, above.status());
        } else if (label.side() == Side.EITHER && (label.fields() || above.side() == Side.REQUEST)) {
            whole = label.on(Side.REQUEST, "").at(label.place() == Place.UNSTATED ? above.place() : label.place());
        } else if (label.side() == Side.RESPONSE && label.status().isEmpty() && above.side() == Side.RESPONSE) {
            whole = label.on(Side.RESPONSE, above.status());
        }
        open.push(new Open(whole, rank));
        used = false;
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
