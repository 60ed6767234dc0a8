package topo.pages.page;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jsoup.nodes.Element;

/** Reads an HTML table as a grid of text. */
final class Tables {
    private static final int WIDEST_SPAN = 20;

    private record Span(String text, int lastRow) {}

    private Tables() {}

    /** Empty for a table that only lays out sections or code. */
    static Optional<Block.Table> read(Element table) {
        List<Element> rows = table.select("> tr, > * > tr");
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        Element first = rows.get(0);
        boolean headed = first.childrenSize() > 1 && first.select("> td").isEmpty();
        if (!headed && table.selectFirst("h1, h2, h3, h4, pre, td table") != null) {
            return Optional.empty();
        }
        List<List<String>> grid = new ArrayList<>();
        Map<Integer, Span> spans = new HashMap<>();
        for (Element row : rows) {
            grid.add(cells(row, grid.size(), spans));
        }
        return Optional.of(new Block.Table(headed ? grid.remove(0) : List.of(), grid));
    }

    private static List<String> cells(Element row, int index, Map<Integer, Span> spans) {
        List<String> cells = new ArrayList<>();
        for (Element cell : row.children()) {
            fillFromAbove(cells, index, spans);
            String text = Inline.text(cell);
            spans.put(cells.size(), new Span(text, index + span(cell, "rowspan") - 1));
            cells.add(text);
            for (int more = Math.min(span(cell, "colspan"), WIDEST_SPAN); more > 1; more--) {
                cells.add("");
            }
        }
        fillFromAbove(cells, index, spans);
        return cells;
    }

    private static void fillFromAbove(List<String> cells, int index, Map<Integer, Span> spans) {
        for (Span span = spans.get(cells.size());
                span != null && span.lastRow() >= index;
                span = spans.get(cells.size())) {
            cells.add(span.text());
        }
    }

    private static int span(Element cell, String attribute) {
        String value = cell.attr(attribute);
        return value.matches("\\d{1,4}") ? Integer.parseInt(value) : 1;
    }
}
