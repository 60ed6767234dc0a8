package topo.pages.route;

import java.util.List;
import topo.pages.page.Block;

/** Some pages give a path's template apart from any method, and show the method only in real requests. */
final class DetachedPaths {
    private DetachedPaths() {}

    /** The mentions, with each real request put on the template that it fills in. */
    static List<Mention> applied(List<Mention> mentions, List<SplitMentions.Address> addresses, List<Block> blocks) {
        List<PathTemplate> templates = addresses.stream()
                .map(address -> address.target().path())
                .filter(path -> !path.names().isEmpty() && !path.hasSamples())
                .distinct()
                .toList();
        List<String> literal = addresses.stream()
                .map(address -> address.target().path().text())
                .toList();
        return mentions.stream()
                .map(mention -> templates.isEmpty()
                                || !isReal(mention, blocks)
                                || literal.contains(mention.target().path().text())
                        ? mention
                        : templates.stream()
                                .filter(template -> template.baseOf(
                                                mention.target().path())
                                        .filter(String::isEmpty)
                                        .isPresent())
                                .findFirst()
                                .map(mention::at)
                                .orElse(mention))
                .toList();
    }

    private static boolean isReal(Mention mention, List<Block> blocks) {
        PathTemplate path = mention.target().path();
        return (path.names().isEmpty() || path.hasSamples())
                && blocks.get(mention.block()) instanceof Block.Code code
                && (code.text().contains(" HTTP/1") || code.text().contains("curl "));
    }
}
