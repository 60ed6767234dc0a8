package topo.pages.page;

import java.util.List;
import java.util.stream.Collectors;

/** A piece of a page, in reading order. Inline code keeps its backticks, and a line break is a line feed. */
public sealed interface Block {
    /** The anchor is empty where the page gives none. */
    record Heading(int level, String text, String anchor) implements Block {}

    /** Running text. The depth counts the lists and definitions around it. */
    record Text(Kind kind, int depth, String text) implements Block {}

    /** Preformatted text. */
    record Code(String text) implements Block {}

    /** The header is empty where the table has none. A cell that spans rows is repeated in each. */
    record Table(List<String> header, List<List<String>> rows) implements Block {}

    /** A list item's first paragraph is an item, and what a definition defines is a term. */
    enum Kind {
        PARAGRAPH,
        ITEM,
        TERM
    }

    /** All the words of a block. A table has a line for each row, with bars between its cells. */
    static String text(Block block) {
        if (block instanceof Table table) {
            return table.rows().stream().map(row -> String.join(" | ", row)).collect(Collectors.joining("\n"));
        }
        if (block instanceof Heading heading) {
            return heading.text();
        }
        return block instanceof Code code ? code.text() : ((Text) block).text();
    }

    /** The text on one line, without backticks. */
    static String bare(String text) {
        return text.replace("`", "").replace('\n', ' ').strip();
    }
}
