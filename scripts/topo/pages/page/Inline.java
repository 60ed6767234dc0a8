package topo.pages.page;

import java.util.Set;
import java.util.stream.Collectors;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import topo.base.text.Prose;

/** The text of running HTML, with code in backticks and a line feed for each break. */
final class Inline {
    private static final Set<String> CODE = Set.of("code", "tt", "kbd", "samp");
    private static final Set<String> BLOCKS = Set.of(("p div section article main aside header blockquote details"
                    + " summary figure form hr ul ol li dl dt dd pre table caption thead tbody tr th td"
                    + " h1 h2 h3 h4 h5 h6 " + Generators.SIGNATURE)
            .split(" "));

    private Inline() {}

    static boolean isBlock(Element element) {
        return BLOCKS.contains(element.normalName());
    }

    static String text(Element element) {
        StringBuilder text = new StringBuilder();
        append(element, text);
        return tidy(text);
    }

    static void append(Node node, StringBuilder text) {
        if (node instanceof TextNode words) {
            text.append(words.getWholeText().replace('\n', ' ').replace("\u200b", ""));
        } else if (node instanceof Element element) {
            String edge = CODE.contains(element.normalName()) ? "`" : isBlock(element) ? "\n" : "";
            text.append(element.nameIs("br") ? "\n" : edge);
            element.childNodes().forEach(child -> append(child, text));
            text.append(edge);
        }
    }

    static String tidy(CharSequence text) {
        return text.toString()
                .lines()
                .map(Prose::oneLine)
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
    }
}
