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
 * One page of docs, written in HTML or Markdown.
 *
 * @param dom the whole page, with its scripts and navigation
 * @param blocks its content alone
 */
public record WebPage(URI url, Document dom, List<Block> blocks) {
    private static final Pattern MARKDOWN_NAME = Pattern.compile("(?i)\\.(md|mdx|markdown|apib|txt)$");
    private static final Pattern WHOLE_HTML = Pattern.compile("(?i)<(!doctype html|html|head|body)\\b");
    private static final Pattern MARKDOWN_MARK = Pattern.compile("(?m)^(#{1,6} |```)");

    /** Servers label Markdown in many ways, so the name and the text decide. */
    public static WebPage parse(URI url, String text) {
        Document dom = Jsoup.parse(isHtml(url, text) ? text : MarkdownPage.html(text), url.toString());
        return new WebPage(url, dom, Outline.of(Generators.plain(dom.body().clone())));
    }

    /** The first heading if it is the only one at the top level, else the page's title. */
    public String title() {
        List<String> top = blocks.stream()
                .filter(block -> block instanceof Block.Heading heading && heading.level() == 1)
                .map(block -> Block.bare(((Block.Heading) block).text()))
                .toList();
        return top.size() == 1 || (dom.title().isBlank() && !top.isEmpty()) ? top.get(0) : dom.title();
    }

    /** The page's address, or just its name if it is a file: what is written does not depend on the machine. */
    public String place(String anchor) {
        String address = Urls.shown(url);
        String name = "file".equals(url.getScheme()) ? url.getPath().replaceFirst(".*/", "") : address;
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
