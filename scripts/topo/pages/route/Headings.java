package topo.pages.route;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import topo.pages.page.Block;
import topo.pages.page.Block.Heading;

/** The topics of a page: its headings, less those such as "Response" that only label a part of a topic. */
final class Headings {
    /** A heading that comes this often is a label, in whatever language. */
    private static final int REPEATS = 3;

    /** "Example" in other languages. */
    static final String EXAMPLE = "exempl|ejemplo|beispiel|esempio|[Пп]ример|예시|예제|例";

    private static final Pattern LABEL = Pattern.compile("(?i)(?:(?:http|url|uri|path|query|string|form|json|body|data"
        + "|requests?|responses?|param(?:eter)?s?|arguments?|headers?|examples?|samples?|returns?|success(?:ful)?"
        + "|required|optional|advanced|status|codes?|description|definition|endpoint|method|syntax|usage|curl|payload"
        + "|fields?|schema|structure|input|output|results?|of|the|and|\\d{3}"
        + "|ok)\\b\\W*+){1,6}+(?:\\(.*\\))?|(?:example|sample)s?\\b.*|.{0,4}(?:"
            + EXAMPLE + ").*|(?:request|response)"
            + " \\(.*");

    private static final Pattern ACTION =
            Pattern.compile("(?i)(create|list|get|read|show|update|edit|delete|retrieve|remove|add)\\b.*");

    private final List<Block> blocks;
    private final List<List<Integer>> above = new ArrayList<>();

    Headings(List<Block> blocks) {
        this.blocks = blocks;
        Map<String, Integer> counts = new HashMap<>();
        blocks.stream()
                .filter(Heading.class::isInstance)
                .forEach(h -> counts.merge(((Heading) h).text(), 1, Integer::sum));
        Deque<Integer> open = new ArrayDeque<>();
        List<Integer> chain = List.of();
        for (int i = 0; i < blocks.size(); i++) {
            if (blocks.get(i) instanceof Heading heading && isTopic(heading, counts.getOrDefault(heading.text(), 0))) {
                while (!open.isEmpty() && at(open.peek()).level() >= heading.level()) {
                    open.pop();
                }
                open.push(i);
                chain = List.copyOf(open);
            }
            above.add(chain);
        }
    }

    /** The indexes of the topics that a block is under, the innermost first. A topic is under itself. */
    List<Integer> above(int block) {
        return above.get(block);
    }

    /** The index of a block's innermost topic, or -1. */
    int topic(int block) {
        return above(block).isEmpty() ? -1 : above(block).get(0);
    }

    Heading at(int index) {
        return (Heading) blocks.get(index);
    }

    /** Whether a heading names one thing to do, as "Update a track" does, and so is no section's name. */
    static boolean isAction(String text) {
        return ACTION.matcher(text).matches()
                && text.contains(" ")
                && !text.matches("(?i).* (apis?|endpoints|methods)");
    }

    private static boolean isTopic(Heading heading, int count) {
        String text = Block.bare(heading.text());
        boolean namesRequest =
                text.contains("/") || !RequestLine.onlyMethods(text).isEmpty();
        return namesRequest
                || ACTION.matcher(text).matches()
                || (count < REPEATS && !LABEL.matcher(text).matches());
    }
}
