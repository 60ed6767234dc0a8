package topo.pages.page;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.nodes.Entities;

/** Markdown as HTML, forgiving what site generators allow beyond CommonMark. */
final class MarkdownPage {
    private static final int DEEPEST = 100;
    private static final Pattern FRONT_MATTER = Pattern.compile("(?s)\\A(---|\\+\\+\\+)\\n(.*?)\\n\\1\\n");
    private static final Pattern TITLE = Pattern.compile("(?m)^title ?[:=] *[\"']?([^\"'\\n]+)");
    private static final Pattern REQUEST = Pattern.compile("(?m)^(?:open)?api: *[\"']?(\\w++ [^\"'\\s]++)");
    private static final Pattern EMBEDDED_RST = Pattern.compile("(?ms)^```\\{?eval[-_]rst}?$(.*?)(?:^```$|\\z)");
    private static final Pattern HTTP_DIRECTIVE = Pattern.compile("(?ms)^\\.\\. http:\\w++:: .*?(?=^\\S|\\z)");
    private static final Pattern TIGHT_HEADING = Pattern.compile("(?m)^(#{2,6})(?=[^#\\s])");
    private static final Pattern HEADING_ID =
            Pattern.compile("(?m)^(#{1,6} .*) \\{: ?[^{}\\n]*}$|^(#.*) \\{#[^{}\\n]*}$");
    private static final Pattern SHORTCODE = Pattern.compile("\\{\\{[<%] ?/?([\\w-]++)[^{}\\n]*+}}");
    /** CommonMark lets a table start only a paragraph, and keeps Markdown under a tag's line as raw HTML. */
    private static final Pattern NEEDS_GAP = Pattern.compile("(?m)^[^|\\n]++\\n(?=[^\\n|]*+\\|.*+\\n[ |:]*+-[- |:]*+$)"
            + "|^ *+</?(?:summary|details|div|a|br|aside|[A-Z]\\w+)\\b.*>[ ]*+\\n(?=#|```)");

    private MarkdownPage() {}

    static String html(String markdown) {
        String text = markdown.replace("\r\n", "\n");
        String head = "";
        Matcher front = FRONT_MATTER.matcher(text);
        if (front.lookingAt()) {
            Matcher title = TITLE.matcher(front.group(2));
            head = title.find() ? "<title>" + Entities.escape(title.group(1)) + "</title>" : "";
            Matcher request = REQUEST.matcher(front.group(2));
            text = (request.find() ? "`" + request.group(1) + "`\n\n" : "") + text.substring(front.end());
        }
        text = HTTP_DIRECTIVE
                .matcher(EMBEDDED_RST.matcher(text).replaceAll("$1"))
                .replaceAll(rst -> Matcher.quoteReplacement(RstPage.markdown(rst.group())));
        text = TIGHT_HEADING.matcher(Components.plain(Admonitions.plain(text))).replaceAll("$1 ");
        text = HEADING_ID.matcher(text).replaceAll("$1$2");
        text = SHORTCODE.matcher(text).replaceAll(code -> code.group(1).matches("required|optional") ? "($1)" : "");
        text = NEEDS_GAP.matcher(text).replaceAll("$0\n");
        List<Extension> extensions = List.of(TablesExtension.create(), HeadingAnchorExtension.create());
        Node document = Parser.builder()
                .extensions(extensions)
                .maxOpenBlockParsers(DEEPEST)
                .build()
                .parse(text);
        document.accept(new KeepPlaceholders());
        HtmlRenderer renderer =
                HtmlRenderer.builder().extensions(extensions).softbreak("<br>").build();
        return head + "<body>" + renderer.render(document);
    }

    /** In {@code /orders/<id>} the parser sees an HTML tag, which would vanish. */
    private static final class KeepPlaceholders extends AbstractVisitor {
        @Override
        public void visit(HtmlInline tag) {
            boolean inAddress = tag.getPrevious() instanceof Text before
                    && (before.getLiteral().endsWith("/") || before.getLiteral().endsWith("="));
            if (inAddress && !tag.getLiteral().matches("(?s)<(/.*|(br|b|i|em|var|code|strong|span)\\b.*)")) {
                tag.insertBefore(new Text(tag.getLiteral()));
                tag.unlink();
            }
        }
    }
}
