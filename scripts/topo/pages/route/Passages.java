package topo.pages.route;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import topo.pages.page.Block;
import topo.pages.page.WebPage;
import topo.pages.route.Mention.Rank;

/** Cuts a page into the passages of its endpoints, and names each by the headings above it. */
final class Passages {
    /** More declarations than this in one stack are an index, and what follows is about none of them. */
    private static final int MOST_SHARING = 8;

    private final WebPage page;
    private final String pageTitle;
    private final Headings headings;
    /** Mentions that share one passage, such as stacked declarations. */
    private final List<List<Mention>> groups = new ArrayList<>();

    private final Map<Integer, Set<String>> groupsUnder = new HashMap<>();

    /** The mentions come in the page's order. */
    Passages(WebPage page, Headings headings, List<Mention> mentions) {
        this.page = page;
        this.pageTitle = page.title().replaceFirst(" [-–—|·] .*", "");
        this.headings = headings;
        for (Mention mention : mentions) {
            if (groups.isEmpty() || !joins(groups.get(groups.size() - 1), mention)) {
                groups.add(new ArrayList<>());
            }
            List<Mention> group = groups.get(groups.size() - 1);
            group.add(mention);
            for (int topic : headings.above(mention.block())) {
                groupsUnder
                        .computeIfAbsent(topic, key -> new HashSet<>())
                        .add(group.get(0).key());
            }
        }
    }

    List<Passage> all() {
        List<Passage> passages = new ArrayList<>();
        for (int g = 0; g < groups.size(); g++) {
            List<Block> blocks = page.blocks().subList(start(g), Math.max(start(g), end(g)));
            if (groups.get(g).stream().map(Mention::key).distinct().count() > MOST_SHARING) {
                groups.get(g).forEach(mention -> passages.add(passage(mention, mention.row(), List.of())));
                continue;
            }
            for (Mention mention : groups.get(g)) {
                List<Mention> siblings = groups.get(g).stream()
                        .filter(other -> !other.key().equals(mention.key()))
                        .toList();
                passages.add(passage(mention, isRow(mention) ? mention.row() : blocks, siblings));
            }
        }
        return passages;
    }

    private boolean joins(List<Mention> group, Mention next) {
        Mention last = group.get(group.size() - 1);
        boolean sameTopic = headings.topic(last.block()) == headings.topic(next.block());
        if (isRow(last) || isRow(next) || last.rank() == Rank.LISTED) {
            return false;
        }
        boolean adjacent = next.block() - last.block() <= 1
                || (next.block() - last.block() == 2
                        && page.blocks().get(last.block() + 1) instanceof Block.Text between
                        && between.text().matches("(?i)or|and"));
        return (sameTopic && last.key().equals(next.key()))
                || (adjacent
                        && (sameTopic
                                || (page.blocks().get(last.block()) instanceof Block.Heading h && h.level() > 6)));
    }

    /** The first endpoint of a topic starts at its heading, since the description often comes first. */
    private int start(int group) {
        int block = groups.get(group).get(0).block();
        int topic = headings.topic(block);
        boolean alone = groupsUnder.getOrDefault(topic, Set.of()).size() == 1;
        boolean first = group == 0 || last(group - 1) < topic;
        return first && alone ? topic : leadIn(group, block);
    }

    /** Among several endpoints of one topic, a sentence that ends in a colon introduces the next. */
    private int leadIn(int group, int block) {
        boolean free = block > 0 && (group == 0 || last(group - 1) < block - 1);
        return free
                        && !(page.blocks().get(block) instanceof Block.Heading)
                        && groups.get(group).get(0).rank() != Rank.LISTED
                        && page.blocks().get(block - 1) instanceof Block.Text text
                        && text.text().endsWith(":")
                ? block - 1
                : block;
    }

    private int end(int group) {
        int limit = group + 1 < groups.size() ? start(group + 1) : page.blocks().size();
        int topic = headings.topic(last(group));
        int end = last(group) + 1;
        while (end < limit
                && (topic < 0 ? headings.topic(end) < 0 : headings.above(end).contains(topic))) {
            end++;
        }
        return end;
    }

    private int last(int group) {
        return groups.get(group).get(groups.get(group).size() - 1).block();
    }

    private boolean isRow(Mention mention) {
        return mention.rank() == Rank.LISTED && page.blocks().get(mention.block()) instanceof Block.Table;
    }

    /** A page may be titled by its first endpoint, which is no name for the others. */
    private boolean isUnderTitle(Mention mention) {
        return pageTitle.startsWith("/")
                ? !pageTitle.contains("{") && mention.target().path().text().startsWith(pageTitle)
                : RequestLine.in(pageTitle).isEmpty();
    }

    private Passage passage(Mention mention, List<Block> blocks, List<Mention> siblings) {
        String title = mention.caption();
        String section = "";
        String anchor = "";
        boolean titled = false;
        for (int topic : headings.above(mention.block())) {
            Block.Heading heading = headings.at(topic);
            String text = Block.bare(heading.text());
            anchor = anchor.isEmpty() ? heading.anchor() : anchor;
            if (topic == mention.block() || !RequestLine.in(text).isEmpty() || text.startsWith("/")) {
                titled |= !title.isEmpty();
                continue;
            }
            String name = text.replaceAll("^(?:Group |[\\d.]++ )| ?\\[/.*]$", "");
            boolean own = groupsUnder.getOrDefault(topic, Set.of()).size() == 1
                    || (!isRow(mention) && Headings.isAction(name));
            if (!titled && own && mention.rank() != Rank.PROSE) {
                title = name;
                titled = true;
            } else if (section.isEmpty() && !Headings.isAction(name)) {
                section = name;
            }
        }
        if (section.isEmpty() && groups.size() > 1 && isUnderTitle(mention)) {
            section = pageTitle;
        }
        return new Passage(mention, title, section, page.place(anchor), blocks, siblings);
    }
}
