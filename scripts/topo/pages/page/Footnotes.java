package topo.pages.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts what its footnote says in place of a star beside a field. A single star with no footnote means required. */
final class Footnotes {
    private static final Pattern STARRED = Pattern.compile("(`?[\\w.\\[\\]-]++`?) ?(\\*{1,3}+|[†‡])(?![\\w/.])(.*)");
    private static final Pattern NOTE = Pattern.compile("\\(?`?(\\*{1,3}+|[†‡])`?\\)?[ :=–-]*+(\\p{L}.*)");
    private static final Pattern LEGEND = Pattern.compile("(?i).*\\bmarked\\b.{0,20}(\\*|asterisk|\\bstar\\b).*");
    private static final Pattern REQUIRED = Pattern.compile("(?i)\\b(required|mandatory|obligat\\w++)\\b|必");
    private static final Pattern CONDITION =
            Pattern.compile("(?i)\\b(if|when|unless|only|either|one of|not|for|optional)\\b");

    private final List<Block> blocks;
    private final Optional<String> legend;

    private Footnotes(List<Block> blocks) {
        this.blocks = blocks;
        this.legend = blocks.stream()
                .filter(Block.Text.class::isInstance)
                .flatMap(block -> Block.text(block).lines())
                .filter(line -> line.contains("arked") && LEGEND.matcher(line).matches())
                .findFirst();
    }

    static List<Block> resolved(List<Block> blocks) {
        Footnotes notes = new Footnotes(blocks);
        List<Block> resolved = new ArrayList<>();
        for (Block block : blocks) {
            int at = resolved.size();
            if (block instanceof Block.Table table) {
                resolved.add(new Block.Table(
                        table.header(),
                        table.rows().stream().map(row -> notes.row(row, at)).toList()));
            } else if (block instanceof Block.Text text && text.kind() != Block.Kind.PARAGRAPH) {
                resolved.add(new Block.Text(
                        text.kind(),
                        text.depth(),
                        notes.row(List.of(text.text()), at).get(0)));
            } else {
                resolved.add(block);
            }
        }
        return resolved;
    }

    /** A star follows the name in the first cell, or the "yes" of a column that says what is required. */
    private List<String> row(List<String> written, int at) {
        List<String> row = new ArrayList<>(written);
        for (int c = 0; c < row.size(); c++) {
            Matcher cell = STARRED.matcher(row.get(c));
            if (!cell.matches() || (c > 0 && !cell.group(1).matches("(?i)yes|y|true|required"))) {
                continue;
            }
            Optional<String> note = note(cell.group(2), at);
            if (note.isPresent()
                    && (!REQUIRED.matcher(note.get()).find()
                            || CONDITION.matcher(note.get()).find())) {
                row.set(c, c > 0 ? "conditional" : cell.group(1) + cell.group(3));
                int last = row.size() - 1;
                row.set(last, row.get(last) + " (" + note.get() + ")");
            } else if (note.isPresent() && c == 0) {
                row.set(c, cell.group(1) + " (required)" + cell.group(3));
            }
        }
        return row;
    }

    /** The first footnote with this mark before the next heading, else what the page says of its stars. */
    private Optional<String> note(String mark, int at) {
        for (int i = at + 1; i < blocks.size() && !(blocks.get(i) instanceof Block.Heading); i++) {
            if (blocks.get(i) instanceof Block.Text text) {
                // Markdown makes an item of a footnote whose star is not escaped.
                boolean item = text.kind() == Block.Kind.ITEM && i == at + 1 && blocks.get(at) instanceof Block.Table;
                for (String line : ((item ? "* " : "") + text.text()).lines().toList()) {
                    Matcher note = NOTE.matcher(line);
                    if (note.matches() && note.group(1).equals(mark)) {
                        return Optional.of(note.group(2));
                    }
                }
            }
        }
        return legend.filter(words -> mark.equals("*"));
    }
}
