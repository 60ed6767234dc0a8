package topo.pages.route;

import java.util.List;
import topo.pages.page.Block;

/**
 * One place where a page names a request.
 *
 * @param block the index of the block that holds it
 * @param caption the words that go with it on its line or in its row
 * @param row for a table's row, its other cells as blocks; otherwise empty
 */
public record Mention(String method, Target target, Rank rank, int block, String caption, List<Block> row) {
    /** How firmly the page says that this is an endpoint, the firmest first. */
    public enum Rank {
        /** A heading, or a line of its own. */
        DECLARED,
        /** A row of a table, or an item of a list. */
        LISTED,
        EXAMPLE,
        /** A part of a sentence. */
        PROSE
    }

    Mention(RequestLine line, Rank rank, int block, String caption) {
        this(line.method(), line.target(), rank, block, caption, List.of());
    }

    /** The same for every mention of one endpoint. */
    public String key() {
        return method + " " + target.path().key();
    }

    public boolean isFirm() {
        return rank == Rank.DECLARED || rank == Rank.LISTED;
    }

    /** Whether the method is one that carries a body as a rule. */
    public boolean sendsBody() {
        return method.matches("POST|PUT|PATCH");
    }

    public String label() {
        return method + " " + target.path().text();
    }

    Mention ranked(Rank other) {
        return new Mention(method, target, other, block, caption, row);
    }

    Mention at(PathTemplate path) {
        return new Mention(method, new Target(target.origin(), path, target.query()), rank, block, caption, row);
    }
}
