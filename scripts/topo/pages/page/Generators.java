package topo.pages.page;

import java.util.List;
import java.util.function.Consumer;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** Rewrites each docs generator's own markup as plain headings, lists and code. A generator is a row or two. */
final class Generators {
    /** Below every real heading. */
    static final String SIGNATURE = "h7";

    private record Rewrite(String selector, Consumer<Element> change) {}

    private static final List<Rewrite> REWRITES = List.of(
            // Any site: what is not content.
            new Rewrite("script, style, noscript, template, svg, select, textarea, nav, footer", Element::remove),
            new Rewrite("[role=navigation], [role=search], del, s, strike", Element::remove),
            new Rewrite(".toc, #toc, .headerlink, .hash-link, .permalink, .header-anchor, .sr-only", Element::remove),
            new Rewrite(".linenos, .lineno, .gutter, .line-numbers-wrapper, td.lntd:first-child", Element::remove),
            // Slate
            new Rewrite(".toc-wrapper, .tocify-wrapper, .lang-selector", Element::remove),
            new Rewrite("code.block", code -> code.tagName("pre")),
            // Sphinx: httpdomain, the table form of its field lists, and OpenStack's api-ref
            new Rewrite(".sphinxsidebar, .related, .viewcode-link", Element::remove),
            new Rewrite(
                    "dl.http > dt, dt[id~=^(get|post|put|patch|delete|head|options)--]", dt -> dt.tagName(SIGNATURE)),
            new Rewrite("th.field-name", cell -> cell.tagName("dt")),
            new Rewrite("td.field-body", cell -> cell.tagName("dd")),
            new Rewrite("table.field-list", table -> table.tagName("dl")),
            new Rewrite(".operation-grp .endpoint-container .row:first-child", row -> row.tagName("p")),
            // Asciidoctor, where Spring REST Docs gives a path's template as the caption of its parameters
            new Rewrite(
                    "caption.title:matchesOwn(^Table \\d+\\. /)",
                    caption -> caption.text(caption.text().replaceFirst("^[^/]++", "Path: "))),
            // MkDocs and Docusaurus
            new Rewrite(".md-sidebar, .md-header, .theme-doc-sidebar-container, .table-of-contents", Element::remove),
            new Rewrite("pre div.token-line:not(:has(br)), pre div.ec-line", line -> line.appendText("\n")),
            // Any site: a method as a picture, or as the text of a component.
            new Rewrite("img[alt~=^[A-Z]{3,7}$]", image -> image.replaceWith(new TextNode(image.attr("alt") + " "))),
            new Rewrite("badge[text]", badge -> badge.prependText(badge.attr("text") + " ")),
            // Aglio, which renders API Blueprint
            new Rewrite(".collapse-button, .action > .definition", Element::remove),
            new Rewrite(".action-heading > .name", name -> name.appendText(" ")),
            // Any site: a badge and an address that only a style sheet sets apart, and placeholders in italics.
            new Rewrite(
                    "[class~=(?i)(method|verb|badge|path|endpoint|ur[il]|route"
                            + "|property|type|required|optional)(\\s|$)]",
                    Generators::setApart),
            new Rewrite("var, em, i", Generators::markPlaceholder));

    private Generators() {}

    static Element plain(Element body) {
        for (Rewrite rewrite : REWRITES) {
            body.select(rewrite.selector()).stream()
                    .filter(found -> !found.nameIs("body"))
                    .forEach(rewrite.change());
        }
        return body;
    }

    private static void setApart(Element element) {
        if (element.closest("pre") == null) {
            element.appendText(" ");
        }
    }

    private static void markPlaceholder(Element italic) {
        if (italic.previousSibling() instanceof TextNode before
                && before.getWholeText().endsWith("/")
                && italic.text().matches("[\\w-]+")) {
            italic.text("{" + italic.text() + "}");
        }
    }
}
