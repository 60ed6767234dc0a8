package topo.pages;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import topo.base.BadInput;
import topo.base.text.Prose;
import topo.pages.page.Block;
import topo.pages.page.WebPage;
import topo.pages.route.PathTemplate;
import topo.pages.route.Routes;
import topo.pages.site.Site;

/** Says what came back when it is not an API's reference, and what to give instead. */
final class Refusals {
    private static final int LEAST_TEXT = 200;
    private static final String INSTEAD =
            "Give the page that lists the API's endpoints, its OpenAPI spec, or the folder of its code. If it"
                    + " states endpoints in words, give those with fetch_spec --amend FILE.";
    private static final Pattern LOGIN = Pattern.compile("(?i)\\b(log ?-?in|sign ?-?[io]n|sso)\\b");
    private static final Pattern CHALLENGE =
            Pattern.compile("(?i)just a moment|attention required|captcha|are you a (human|robot)");

    private static final Pattern OFFER = Pattern.compile(
            "(?i)\\b(pricing|free trial|for free|sign up (now|today|free)|(contact|talk to) sales|(book|request) a"
                    + " demo|trusted by|no credit card)\\b");

    private Refusals() {}

    static boolean isLogin(WebPage page) {
        boolean asksPassword = page.dom().selectFirst("input[type=password]") != null;
        boolean named = LOGIN.matcher(page.dom().title() + " " + page.title() + " "
                        + page.url().getPath())
                .find();
        return (asksPassword && (named || page.length() < 5 * LEAST_TEXT)) || (named && page.length() < 2 * LEAST_TEXT);
    }

    /** Whether the page's own text, apart from its menus, makes several offers. */
    static boolean sells(WebPage page) {
        return page.blocks().stream()
                        .flatMap(block -> OFFER.matcher(Block.text(block)).results())
                        .map(offer -> offer.group().toLowerCase(Locale.ROOT))
                        .distinct()
                        .count()
                > 1;
    }

    static BadInput login(WebPage page) {
        return new BadInput(
                Site.shown(page.url()),
                "it is a login page" + titled(page) + ", not API docs.",
                "Send your session with --header 'Cookie: NAME=VALUE', or log in with a browser, save the docs page"
                        + " and give the file.");
    }

    /** Takes the pages read, the first one first, and what kept others from being read. */
    static BadInput noEndpoints(Site site, List<Routes> pages, List<String> unread) {
        WebPage page = pages.get(0).page();
        String input = site.origin();
        String render =
                "Give the OpenAPI spec's URL, or open the page in a browser, save it once it is drawn, and give the"
                        + " file.";
        if (CHALLENGE.matcher(page.title()).find()) {
            return new BadInput(input, "it is a check for robots" + titled(page) + ", not API docs.", render);
        }
        if (page.isShell() && pages.size() == 1 && unread.isEmpty()) {
            return new BadInput(
                    input,
                    "it is an empty JavaScript shell: scripts draw its content, they are never run here, and no spec"
                            + " was found behind it.",
                    render);
        }
        List<String> hints = pages.stream()
                .flatMap(each -> each.passages().stream())
                .map(passage -> passage.mention().label())
                .distinct()
                .toList();
        List<String> paths = pages.stream()
                .flatMap(each -> each.withoutMethod().stream())
                .map(PathTemplate::text)
                .distinct()
                .toList();
        String linked = pages.size() > 1 ? " or on " + Prose.count(pages.size() - 1, "linked page") : "";
        String where = site.isFolder()
                ? "in its " + Prose.count(pages.size(), "page")
                : "on this page" + titled(page) + linked;
        String mentioned = hints.isEmpty() ? "" : " It only mentions " + Prose.some(hints, 3) + " in passing.";
        String seen = paths.isEmpty()
                ? " It may be a marketing page or a guide." + mentioned
                : " It gives paths with no method: " + Prose.some(paths, 3) + ".";
        return new BadInput(
                input,
                ("no endpoints are documented " + where + "." + seen + " " + String.join(" ", unread)).strip(),
                INSTEAD);
    }

    private static String titled(WebPage page) {
        return page.title().isBlank() ? "" : " (\"" + Prose.cut(Prose.oneLine(page.title()), 80) + "\")";
    }
}
