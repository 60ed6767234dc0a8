package topo.pages.route;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import topo.pages.page.Block;
import topo.pages.page.WebPage;
import topo.pages.route.Mention.Rank;

/**
 * The endpoints of one page.
 *
 * @param bases the host and base path of each request that was shown with either
 * @param passedOver requests that the page shows or speaks of without declaring them
 * @param withoutMethod paths that the page declares with no method
 * @param seen the key of every request that the page names
 */
public record Routes(
        WebPage page,
        List<Passage> passages,
        List<String> bases,
        List<Mention> passedOver,
        List<PathTemplate> withoutMethod,
        Set<String> seen) {

    private static final Pattern MESSAGE = Pattern.compile(" HTTP/[\\d.]++\\n[\\w-]++: ");

    public static Routes of(WebPage page) {
        Headings headings = new Headings(page.blocks());
        SplitMentions split = new SplitMentions(page.blocks(), headings);
        List<Mention> found = new ArrayList<>(LineMentions.in(page.blocks()));
        found.addAll(TableMentions.in(page.blocks()));
        found.addAll(split.mentions());
        found.addAll(LineMentions.singleWords(page.blocks()));
        if (found.isEmpty()) {
            found.addAll(LineMentions.bareUrls(page.blocks()));
        }
        // Where headings declare the endpoints, a whole HTTP message is an example of one.
        if (found.stream().anyMatch(one -> one.isFirm() && page.blocks().get(one.block()) instanceof Block.Heading)) {
            found.replaceAll(one -> page.blocks().get(one.block()) instanceof Block.Code code
                            && MESSAGE.matcher(code.text()).find()
                    ? one.ranked(Rank.EXAMPLE)
                    : one);
        }
        found.sort(Comparator.comparing(Mention::block));
        Selection selection = new Selection(
                DetachedPaths.applied(found, split.addresses(), page.blocks()), split.addresses(), headings);

        List<Mention> best = new ArrayList<>();
        List<Passage> indexed = new ArrayList<>();
        for (List<Mention> mentions : selection.endpoints()) {
            Rank rank = mentions.stream()
                    .map(Mention::rank)
                    .min(Comparator.naturalOrder())
                    .orElseThrow();
            for (Mention mention : mentions) {
                if (mention.rank() == rank) {
                    best.add(mention);
                } else {
                    indexed.add(new Passage(mention, mention.caption(), "", page.place(""), mention.row(), List.of()));
                }
            }
        }
        best.sort(Comparator.comparing(Mention::block));
        List<Passage> passages = new ArrayList<>(new Passages(page, headings, best).all());
        passages.addAll(indexed);

        Set<String> paths = best.stream().map(m -> m.target().path().key()).collect(Collectors.toSet());
        List<PathTemplate> withoutMethod = split.addresses().stream()
                .map(address -> address.target().path())
                .filter(path -> !paths.contains(path.key()) && !path.text().equals("/"))
                .distinct()
                .toList();
        Set<String> seen = found.stream().map(Mention::key).collect(Collectors.toSet());
        return new Routes(page, passages, selection.bases(), selection.passedOver(), withoutMethod, seen);
    }

    public String name() {
        return page.name();
    }

    /** This page with every request passed over. */
    public Routes asGuide() {
        List<Mention> all = new ArrayList<>(passedOver);
        passages.forEach(passage -> all.add(passage.mention()));
        return new Routes(page, List.of(), bases, all, withoutMethod, seen);
    }

    /** This page without its text, and with only what it declares as passed over. */
    public Routes asAside() {
        List<Mention> declared =
                passages.stream().map(Passage::mention).filter(Mention::isFirm).toList();
        WebPage empty = new WebPage(page.url(), page.name(), page.dom(), List.of());
        return new Routes(empty, List.of(), List.of(), declared, List.of(), seen);
    }

    public boolean isAside() {
        return page.blocks().isEmpty();
    }

    /** Whether any endpoint is declared or listed, and not only shown in an example or a sentence. */
    public boolean declaresAny() {
        return passages.stream().anyMatch(passage -> passage.mention().isFirm());
    }
}
