package topo.pages.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import topo.pages.page.Block.Kind;

/** Flattens HTML into blocks. jsoup bounds the depth of a document, and so of the recursion here. */
final class Outline {
    private static final Set<String> HEADINGS = Set.of("h1", "h2", "h3", "h4", "h5", "h6", Generators.SIGNATURE);
    private static final String DEFINITION = "\n: ";

    private final List<Block> blocks = new ArrayList<>();
    private final StringBuilder pending = new StringBuilder();
    private Kind kind = Kind.PARAGRAPH;
    private int depth;

    private Outline() {}

    static List<Block> of(Element body) {
        Outline outline = new Outline();
        outline.contents(body);
        return outline.blocks;
    }

    private void contents(Element parent) {
        flush();
        parent.childNodes().forEach(this::add);
        flush();
    }

    private void add(Node node) {
        if (!(node instanceof Element element) || isInline(element)) {
            Inline.append(node, pending);
            return;
        }
        flush();
        String tag = element.normalName();
        if (HEADINGS.contains(tag)) {
            heading(element, tag.charAt(1) - '0');
            return;
        }
        switch (tag) {
            case "pre" -> code(element);
            case "table" -> table(element);
            case "li" -> nested(element, Kind.ITEM, 1);
            case "dt", "summary", "caption", "th" -> nested(element, Kind.TERM, 0);
            case "dd" -> nested(element, Kind.PARAGRAPH, 1);
            default -> contents(element);
        }
    }

    /** Unknown tags, such as a site's own components, may hold whole sections. */
    private static boolean isInline(Element element) {
        return !Inline.isBlock(element) && element.stream().noneMatch(Inline::isBlock);
    }

    private void nested(Element element, Kind first, int deeper) {
        kind = first;
        depth += deeper;
        contents(element);
        depth -= deeper;
        kind = Kind.PARAGRAPH;
    }

    private void heading(Element element, int level) {
        String text = Inline.text(element).replace('\n', ' ').replaceAll("^[#¶§] | ?[#¶§]$", "");
        if (!text.isEmpty()) {
            blocks.add(new Block.Heading(level, text, anchor(element)));
        }
    }

    private static String anchor(Element heading) {
        Element marked = heading.selectFirst("[id], a[name]");
        if (marked != null) {
            return marked.hasAttr("id") ? marked.id() : marked.attr("name");
        }
        Element parent = heading.parent();
        return parent != null && heading.elementSiblingIndex() <= 1 ? parent.id() : "";
    }

    private void table(Element element) {
        Optional<Block.Table> table = Tables.read(element);
        if (table.isEmpty()) {
            contents(element);
        } else {
            element.select("> caption").forEach(this::add);
            blocks.add(table.get());
        }
    }

    private void code(Element element) {
        String text =
                element.wholeText().replace('\u00a0', ' ').replace("\r", "").strip();
        if (!text.isEmpty()) {
            blocks.add(new Block.Code(text));
        }
    }

    private void flush() {
        String text = Inline.tidy(pending);
        pending.setLength(0);
        if (text.isEmpty()) {
            return;
        }
        int definition = text.indexOf(DEFINITION);
        if (definition > 0) {
            blocks.add(new Block.Text(Kind.TERM, depth, text.substring(0, definition)));
            blocks.add(new Block.Text(Kind.PARAGRAPH, depth + 1, text.substring(definition + DEFINITION.length())));
        } else {
            blocks.add(new Block.Text(kind, depth, text));
        }
        kind = Kind.PARAGRAPH;
    }
}
