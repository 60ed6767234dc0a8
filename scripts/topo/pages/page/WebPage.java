package topo.pages.page;

import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import topo.base.http.Urls;

/**
 * One page of docs, written in HTML, Markdown or reStructuredText.
 *
 * @param name its address, or its path from the source's folder: what is written does not depend on the machine
 * @param dom the whole page, with its scripts and navigation
 * @param blocks its content alone
 */
public record WebPage(URI url, String name, Document dom, List<Block> blocks) {
    /** The class of an element that stands where a plug-in would write endpoints. */
    static final String GENERATED = "mcp-topo-generated";

    private static final int LEAST_TEXT = 200;
    private static final Pattern RST_MARK = Pattern.compile("(?m)^\\.\\. [\\w:-]+:: ");
    private static final Pattern MARKDOWN_NAME = Pattern.compile("(?i)\\.(md|mdx|markdown|rst|apib|txt)$");
    private static final Pattern WHOLE_HTML = Pattern.compile("(?i)<(!doctype html|html|head|body)\\b");
    private static final Pattern MARKDOWN_MARK = Pattern.compile("(?m)^(#{1,6} |```)");

    /** Servers label Markdown in many ways, so the name and the text decide. */
    public static WebPage parse(URI url, String name, String text) {
        boolean isRst = String.valueOf(url.getPath()).matches("(?is).*\\.(rst(\\.txt)?|inc)")
                || (RST_MARK.matcher(text).find()
                        && !MARKDOWN_MARK.matcher(text).find());
        String html = isHtml(url, text) ? text : MarkdownPage.html(isRst ? RstPage.markdown(text) : text);
        Nesting.check(html, name);
        Document dom = Jsoup.parse(html, url.toString());
        return new WebPage(
                url,
                name,
                dom,
                Footnotes.resolved(Outline.of(Generators.plain(dom.body().clone()))));
    }

    /** The number of characters in its content. */
    public int length() {
        return blocks.stream().mapToInt(block -> Block.text(block).length()).sum();
    }

    /** Whether scripts would draw the page, which has next to no text of its own. */
    public boolean isShell() {
        return dom.selectFirst("script") != null
                && length() < LEAST_TEXT
                && dom.select("h1, h2").isEmpty();
    }

    /** Whether it has a place for endpoints that a viewer or a plug-in fills in. */
    public boolean isGenerated() {
        return dom.selectFirst("." + GENERATED + ", redoc, rapi-doc, swagger-ui, swaggerui, #swagger-ui, elements-api")
                != null;
    }

    /** The first heading if it is the only one at the top level, else the page's title. */
    public String title() {
        List<String> top = blocks.stream()
                .filter(block -> block instanceof Block.Heading heading && heading.level() == 1)
                .map(block -> Block.bare(((Block.Heading) block).text()))
                .toList();
        return top.size() == 1 || (dom.title().isBlank() && !top.isEmpty()) ? top.get(0) : dom.title();
    }

    public String place(String anchor) {
        return anchor.isEmpty() ? name : name + "#" + anchor;
    }

    /** Where a link on the page leads. */
    public Optional<URI> resolve(String link) {
        Element base = dom.head().selectFirst("base[href]");
        return Urls.resolve(
                base == null ? url : Urls.resolve(url, base.attr("href")).orElse(url), link);
    }

    private static boolean isHtml(URI url, String text) {
        String start = text.stripLeading();
        if (start.startsWith("<")
                && WHOLE_HTML
                        .matcher(start)
                        .region(0, Math.min(start.length(), 2000))
                        .find()) {
            return true;
        }
        String path = String.valueOf(url.getPath());
        return !MARKDOWN_NAME.matcher(path).find()
                && (path.matches("(?is).*\\.x?html?")
                        || (start.startsWith("<")
                                && !MARKDOWN_MARK.matcher(text).find()));
    }
}
