package topo.pages.describe;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import topo.pages.route.Routes;

/** Tells the pages of an API's reference from the guides and the history that stand among them. */
public final class ReferencePages {
    private static final int FEW = 3;
    private static final Pattern ABOUT_API = Pattern.compile("(?i)(?<![a-z])(apis?|rest|endpoints?)(?![a-z])");
    private static final Pattern HISTORY =
            Pattern.compile("(?:^|/)(blog|_posts|change-?log|changes|release[-_]?notes|upgrad(?:e|ing))s?[/.]");

    private ReferencePages() {}

    /** Where some pages declare endpoints, the requests that the others show are not taken as more of them. */
    public static List<Routes> withoutGuides(List<Routes> pages) {
        long declared = size(pages.stream().filter(Routes::declaresAny).toList());
        boolean mostlyDeclared = declared > 0 && 2 * declared >= size(pages);
        return pages.stream()
                .map(page -> mostlyDeclared && !page.declaresAny() ? page.asGuide() : page)
                .toList();
    }

    /**
     * A folder may hold all of a product's docs. A page far from the reference says nothing of the API's address or
     * its auth, and a request or two that it declares are only reported.
     */
    public static List<Routes> inFolder(List<Routes> pages) {
        List<Routes> current = new ArrayList<>(pages);
        current.subList(1, current.size()).removeIf(ReferencePages::isHistory);
        List<Routes> declaring = current.stream().filter(Routes::declaresAny).toList();
        List<Routes> named = declaring.stream().filter(ReferencePages::namesApi).toList();
        // Where names tell most of the reference, only the folders with such a name can hold more of it.
        List<Routes> core = FEW * size(named) > 2 * size(declaring) ? named : declaring;
        Map<String, Long> sizes = current.stream().collect(groupingBy(ReferencePages::folder, counting()));
        Map<String, Long> cores = core.stream().collect(groupingBy(ReferencePages::folder, counting()));
        List<Routes> kept = new ArrayList<>();
        for (Routes page : current) {
            boolean near = FEW * cores.getOrDefault(folder(page), 0L) >= sizes.getOrDefault(folder(page), 0L);
            kept.add(kept.isEmpty() || near || namesApi(page) || declaresSeveral(page) ? page : page.asAside());
        }
        return kept.stream().anyMatch(Routes::declaresAny) ? kept : current;
    }

    private static boolean namesApi(Routes page) {
        return ABOUT_API.matcher(page.name() + " " + page.page().title()).find();
    }

    /** Paths that end in a wildcard are those of a proxy's rules. */
    private static boolean declaresSeveral(Routes page) {
        return page.declaresAny()
                && page.passages().stream()
                                .filter(one -> !one.mention().key().endsWith("*"))
                                .count()
                        >= FEW;
    }

    /** A page named "changes" may also be about the endpoint of that name. */
    private static boolean isHistory(Routes page) {
        Matcher name = HISTORY.matcher(page.name().toLowerCase(Locale.ROOT));
        if (!name.find()) {
            return false;
        }
        long own =
                page.seen().stream().filter(key -> key.contains(name.group(1))).count();
        return 2 * own <= page.seen().size();
    }

    static String folder(Routes page) {
        return page.name().replaceFirst("[^/]*+$", "");
    }

    static long size(List<Routes> pages) {
        return pages.stream().mapToLong(page -> page.passages().size()).sum();
    }
}
