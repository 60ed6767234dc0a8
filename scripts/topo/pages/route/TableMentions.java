package topo.pages.route;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import topo.pages.page.Block;
import topo.pages.page.Block.Kind;
import topo.pages.route.Mention.Rank;

/** Finds the requests in tables: in one cell, in a method cell and a path cell, or under a column for each method. */
final class TableMentions {
    private static final Pattern PATH_COLUMN = Pattern.compile("(?i).*\\b(path|ur[il]|endpoint|route|resource)s?\\b.*");
    private static final Pattern CAPTION_COLUMN =
            Pattern.compile("(?i).*(descri|summary|purpose|action|meaning|usage|function|operation|说明|描述).*");
    private static final Pattern INPUT_COLUMN = Pattern.compile("(?i).*(param|body|payload|argument).*");
    private static final Pattern NOT_OFFERED = Pattern.compile("(?i)[-–—✗✘❌\\s]*+|no|n/?a|error|40[45].*|not .*");

    /** A table this short, with one path, heads an endpoint's passage. A longer one is an index. */
    private static final int FEW = 2;

    private TableMentions() {}

    static List<Mention> in(List<Block> blocks) {
        List<Mention> mentions = new ArrayList<>();
        for (int i = 0; i < blocks.size(); i++) {
            if (blocks.get(i) instanceof Block.Table table) {
                List<Mention> rows = new ArrayList<>();
                for (List<String> row : table.rows()) {
                    addRow(table.header(), row, i, rows);
                }
                boolean declares = table.rows().size() <= FEW
                        && rows.stream().allMatch(row -> row.row().isEmpty())
                        && rows.stream()
                                        .map(row -> row.target().path().key())
                                        .distinct()
                                        .count()
                                == 1
                        && rows.stream().map(Mention::caption).distinct().count() == 1;
                rows.forEach(row -> mentions.add(declares ? row.ranked(Rank.DECLARED) : row));
            }
        }
        return mentions;
    }

    private static void addRow(List<String> header, List<String> row, int index, List<Mention> mentions) {
        List<RequestLine> requests = new ArrayList<>();
        List<String> methods = new ArrayList<>();
        List<Target> targets = new ArrayList<>();
        List<Integer> others = new ArrayList<>();
        for (int c = 0; c < row.size(); c++) {
            List<RequestLine> whole = requests(row.get(c));
            List<Target> paths =
                    targets(row.get(c), PATH_COLUMN.matcher(name(header, c)).matches());
            if (requests.isEmpty() && targets.isEmpty() && !whole.isEmpty()) {
                requests.addAll(whole);
            } else if (methods.isEmpty() && isMethodCell(row.get(c), name(header, c))) {
                methods.addAll(RequestLine.onlyMethods(row.get(c)));
            } else if (targets.isEmpty() && !paths.isEmpty()) {
                targets.addAll(paths);
            } else {
                others.add(c);
            }
        }
        if (requests.isEmpty()) {
            targets.forEach(target -> methods.forEach(method -> requests.add(new RequestLine(method, target, "", ""))));
        }
        for (RequestLine request : requests) {
            String caption = caption(header, row, others, request.after());
            mentions.add(new Mention(
                    request.method(), request.target(), Rank.LISTED, index, caption, inputs(header, row, others)));
        }
        for (int c : others) {
            String cell = Block.bare(row.get(c));
            for (String method : NOT_OFFERED.matcher(cell).matches()
                    ? List.<String>of()
                    : RequestLine.onlyMethods(name(header, c))) {
                targets.forEach(
                        target -> mentions.add(new Mention(method, target, Rank.LISTED, index, cell, List.of())));
            }
        }
    }

    /** "Delete" in a column of actions is not the row's method. */
    private static boolean isMethodCell(String cell, String column) {
        return !RequestLine.onlyMethods(cell).isEmpty()
                && (!cell.matches("(?s).*[a-z].*")
                        || !CAPTION_COLUMN.matcher(column).matches());
    }

    private static List<RequestLine> requests(String cell) {
        List<RequestLine> lines =
                cell.lines().flatMap(line -> RequestLine.in(line).stream()).toList();
        List<RequestLine> found = lines.isEmpty() ? RequestLine.in(cell.replace('\n', ' ')) : lines;
        return !found.isEmpty() && found.get(0).before().isBlank() ? found : List.of();
    }

    private static List<Target> targets(String cell, boolean pathColumn) {
        List<Target> targets = new ArrayList<>();
        for (String part : cell.replace("`", "").split("\\n|, ?(?=/)| or (?=/)", -1)) {
            String address = Target.scan(part.strip(), 0);
            boolean whole = address.length() == part.strip().length();
            Target.parse(address, whole && pathColumn).ifPresent(targets::add);
        }
        return targets;
    }

    private static String caption(List<String> header, List<String> row, List<Integer> others, String fallback) {
        String longest = fallback.replaceFirst("^\\P{L}++", "");
        for (int c : others) {
            if (CAPTION_COLUMN.matcher(name(header, c)).matches() && !row.get(c).isEmpty()) {
                return Block.bare(row.get(c));
            }
            if (row.get(c).length() > longest.length()
                    && row.get(c).matches("(?s).*(\\p{L} \\p{L}|\\p{IsHan}).*")
                    && !INPUT_COLUMN.matcher(name(header, c)).matches()) {
                longest = row.get(c);
            }
        }
        return Block.bare(longest);
    }

    /** A column of parameters, as a label with an item for each line. */
    private static List<Block> inputs(List<String> header, List<String> row, List<Integer> others) {
        List<Block> blocks = new ArrayList<>();
        for (int c : others) {
            if (INPUT_COLUMN.matcher(name(header, c)).matches()) {
                blocks.add(new Block.Text(Kind.TERM, 0, name(header, c)));
                String cell = Block.bare(row.get(c));
                if (cell.startsWith("{")) {
                    blocks.add(new Block.Code(cell));
                } else if (!cell.matches("(?i)none|n/?a|no")) {
                    String items = cell.matches("\\w++(, ?\\w++)++") ? cell.replace(',', '\n') : row.get(c);
                    items.lines().forEach(line -> blocks.add(new Block.Text(Kind.ITEM, 1, line.strip())));
                }
            }
        }
        return blocks;
    }

    private static String name(List<String> header, int column) {
        return column < header.size() ? Block.bare(header.get(column)) : "";
    }
}
