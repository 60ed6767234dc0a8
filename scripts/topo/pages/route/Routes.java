package topo.pages.route;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import topo.pages.page.WebPage;
import topo.pages.route.Mention.Rank;

/**
 * The endpoints of one page.
 *
 * @param bases the host and base path of each request that was shown with either
 * @param passedOver requests that the page shows or speaks of without declaring them
 * @param withoutMethod paths that the page declares with no method
 */
public record Routes(
        WebPage page,
        List<Passage> passages,
        List<String> bases,
        List<Mention> passedOver,
        List<String> withoutMethod) {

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
        List<String> withoutMethod = split.addresses().stream()
                .map(address -> address.target().path())
                .filter(path -> !paths.contains(path.key()) && !path.text().equals("/"))
                .map(PathTemplate::text)
                .distinct()
                .toList();
        return new Routes(page, passages, selection.bases(), selection.passedOver(), withoutMethod);
    }

    /** This page with every request passed over. */
    public Routes asGuide() {
        List<Mention> all = new ArrayList<>(passedOver);
        passages.forEach(passage -> all.add(passage.mention()));
        return new Routes(page, List.of(), bases, all, List.of());
    }

    /** Whether any endpoint is declared or listed, and not only shown in an example or a sentence. */
    public boolean declaresAny() {
        return passages.stream().anyMatch(passage -> passage.mention().isFirm());
    }
}
