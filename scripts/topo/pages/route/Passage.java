package topo.pages.route;

import java.util.List;
import topo.pages.page.Block;

/**
 * The part of a page that is about one endpoint. An endpoint may have several.
 *
 * @param title the heading or caption that names it, or empty
 * @param section the heading that groups it with others, or empty
 * @param place the page and anchor
 * @param siblings the other endpoints that it is about
 */
public record Passage(
        Mention mention, String title, String section, String place, List<Block> blocks, List<Mention> siblings) {
    private static final int LONGEST_LABEL = 24;

    /** Whether a line only names a request, its method or its address. */
    public boolean declares(String line) {
        List<RequestLine> requests = RequestLine.in(line);
        String value = Block.bare(line).replaceFirst("^[\\w ]{1,20}: ", "");
        return requests.isEmpty()
                ? !RequestLine.onlyMethods(value).isEmpty() || value.matches("(/|https?://)\\S*+")
                : requests.get(0).before().length() < LONGEST_LABEL
                        && !requests.get(0).before().startsWith("Same as")
                        && !requests.get(0).after().endsWith(".");
    }
}
