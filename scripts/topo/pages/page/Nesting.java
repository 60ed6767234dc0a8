package topo.pages.page;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import topo.base.BadInput;
import topo.base.text.Prose;

/** Refuses HTML that is nested so deep that parsing it would take minutes. */
final class Nesting {
    /** Far above any real depth, since tags that a careless page never closes count too. */
    private static final int DEEPEST = 10_000;

    private static final Pattern TAG = Pattern.compile("<(/?)([a-zA-Z][\\w-]*+)[^<>]*+>");
    private static final Set<String> NEVER_NESTED =
            Set.of("a p li dt dd tr td th option br hr img input link meta col source wbr path use".split(" "));

    private Nesting() {}

    static void check(String html, String page) {
        Map<String, Integer> open = new HashMap<>();
        int depth = 0;
        boolean inScript = false;
        for (Matcher tag = TAG.matcher(html); tag.find(); ) {
            String name = tag.group(2).toLowerCase(Locale.ROOT);
            int step = tag.group(1).isEmpty() ? 1 : -1;
            if (name.equals("script")) {
                inScript = step > 0;
            } else if (!inScript
                    && !NEVER_NESTED.contains(name)
                    && !tag.group().endsWith("/>")
                    && open.getOrDefault(name, 0) + step >= 0) {
                open.merge(name, step, Integer::sum);
                depth += step;
            }
            if (depth > DEEPEST) {
                throw new BadInput(
                        page,
                        "its tags are nested over the limit of " + Prose.number(DEEPEST) + " levels.",
                        "Save its text as Markdown and give that, or give the API's OpenAPI spec.");
            }
        }
    }
}
