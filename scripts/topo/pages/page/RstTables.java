package topo.pages.page;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Rewrites the four kinds of table in reStructuredText as Markdown's one. The first row is taken as the header. */
final class RstTables {
    private static final Pattern GRID_RULE = Pattern.compile("\\+[-=][-=+]*\\+");
    private static final Pattern SIMPLE_RULE = Pattern.compile("=++ [= ]++");
    private static final Pattern COLUMN = Pattern.compile("[-=]++");
    private static final Pattern VALUE = Pattern.compile("(?:^|,) *+(?:\"([^\"]*+)\"|([^,]*+))");

    private RstTables() {}

    /** The line after the drawn table that starts at a line, or that line if none does. */
    static int end(List<String> lines, int start) {
        int end = start;
        if (GRID_RULE.matcher(lines.get(start)).matches()) {
            while (end < lines.size() && lines.get(end).matches("[+|].*")) {
                end++;
            }
        } else if (SIMPLE_RULE.matcher(lines.get(start)).matches()) {
            do {
                end++;
            } while (end < lines.size()
                    && !(lines.get(end).isEmpty()
                            && SIMPLE_RULE.matcher(lines.get(end - 1)).matches()));
        }
        return end;
    }

    /** In a grid, a rule starts a row. In a simple table, text in the first column does. */
    static List<String> drawn(List<String> lines) {
        boolean grid = lines.get(0).startsWith("+");
        List<Integer> starts =
                COLUMN.matcher(lines.get(0)).results().map(MatchResult::start).toList();
        List<List<String>> rows = new ArrayList<>();
        boolean ruled = true;
        for (String line : lines) {
            if (line.matches("[-=+ ]++")) {
                ruled = true;
            } else if (!line.isEmpty()) {
                if (ruled || (!grid && !line.startsWith(" "))) {
                    rows.add(new ArrayList<>(starts.stream().map(start -> "").toList()));
                }
                ruled = false;
                for (int c = 0; c < starts.size() && starts.get(c) < line.length(); c++) {
                    int end = c + 1 < starts.size() ? Math.min(starts.get(c + 1), line.length()) : line.length();
                    append(rows, c, line.substring(starts.get(c), end).replaceFirst("\\|$", ""));
                }
            }
        }
        return markdown(rows);
    }

    /** Takes the content of a {@code list-table}. */
    static List<String> listed(List<String> lines) {
        List<List<String>> rows = new ArrayList<>();
        for (String line : lines) {
            boolean opensRow = line.matches("[*-] ++[*-]( .*)?");
            if (opensRow) {
                rows.add(new ArrayList<>());
            }
            if (!rows.isEmpty()) {
                List<String> row = rows.get(rows.size() - 1);
                if (opensRow || line.matches(" {1,3}[*-]( .*)?")) {
                    row.add(line.substring(1).strip().substring(1));
                } else {
                    append(rows, row.size() - 1, line);
                }
            }
        }
        return markdown(rows);
    }

    /** Takes the options and the content of a {@code csv-table}. */
    static List<String> commaSeparated(List<String> lines) {
        return markdown(lines.stream()
                .map(line -> line.replaceFirst("^:header: *+|^:[\\w-]++:(?: .*)?$", ""))
                .filter(line -> !line.isEmpty())
                .map(line -> VALUE.matcher(line)
                        .results()
                        .map(value -> value.group(value.group(1) == null ? 2 : 1))
                        .toList())
                .toList());
    }

    private static void append(List<List<String>> rows, int column, String text) {
        List<String> row = rows.get(rows.size() - 1);
        row.set(column, row.get(column) + " " + text.strip());
    }

    private static List<String> markdown(List<List<String>> rows) {
        List<String> lines = new ArrayList<>(List.of(""));
        for (List<String> row : rows) {
            List<String> cells = row.stream()
                    .map(cell -> RstPage.inline(cell.strip()).replace("|", "\\|"))
                    .toList();
            lines.add("| " + String.join(" | ", cells) + " |");
            if (lines.size() == 2) {
                lines.add("|---".repeat(row.size()) + "|");
            }
        }
        lines.add("");
        return lines;
    }
}
