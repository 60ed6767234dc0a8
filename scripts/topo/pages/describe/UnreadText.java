package topo.pages.describe;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import topo.api.Unread;
import topo.base.text.Prose;
import topo.pages.page.Block;
import topo.pages.route.Mention;
import topo.pages.route.PathTemplate;
import topo.pages.route.Routes;
import topo.pages.route.Target;

/** The signs, in pages that were read, of endpoints that the result lacks. */
final class UnreadText {
    private static final int SHOWN = 8;
    private static final int FEW = 5;
    private static final String METHOD =
            "GET|POST|PUT|PATCH|DELETE|DEL|LIST|SCAN|COPY|MOVE|PURGE|ANY|QUERY|SEARCH|REPORT|PROPFIND|MKCOL";
    /** A method with a path soon after it. It is looser than the readers, so as to check them. */
    private static final Pattern REQUEST =
            Pattern.compile("(?<![\\w/])(" + METHOD + ")\\b[^/.\\n]{0,40}(?<=[\\s`])(?=(/[\\w{<:].{0,300}))");
    /** A path that is all of a heading, or of an item's or a row's start. */
    private static final Pattern PATH = Pattern.compile("(?m)^`?(/[^\\s`|,]++)`?(?:$|,| \\||:? [-–—:(]|: )");

    private static final Pattern FILE = Pattern.compile("/(etc|var|usr|tmp|opt|home|proc)/");

    private final List<Endpoint> endpoints;
    private final List<Routes> pages;
    private final DocumentedBase base;
    /** Nearly every path starts alike, as with /api, so a guide's request that does not is to something else. */
    private final boolean sharesOneStart;

    private final List<Unread> unread = new ArrayList<>();

    private UnreadText(List<Routes> pages, List<Endpoint> endpoints, DocumentedBase base) {
        this.pages = pages;
        this.endpoints = endpoints;
        this.base = base;
        this.sharesOneStart =
                endpoints.stream().collect(groupingBy(endpoint -> start(endpoint.path()), counting())).values().stream()
                        .anyMatch(count -> count > FEW && count >= 0.8 * endpoints.size());
    }

    static List<Unread> in(List<Routes> pages, List<Endpoint> endpoints, DocumentedBase base) {
        UnreadText text = new UnreadText(pages, endpoints, base);
        text.add("Which methods do these paths take? They were left out", text::paths);
        text.add("Are these endpoints too? They are mentioned, and were left out", text::requests);
        long shown = endpoints.stream().filter(one -> !one.mention().isFirm()).count();
        if (2 * shown > endpoints.size()) {
            text.add(
                    "Most endpoints are only shown in examples or sentences, so others may be missed",
                    page -> page.passages().stream()
                            .filter(passage -> !passage.mention().isFirm())
                            .map(passage -> passage.mention().label()));
        }
        text.add(
                "A script or a plug-in draws the endpoints of some pages. Give the spec or the drawn pages",
                page -> page.page().isGenerated() && page.passages().isEmpty()
                        ? Stream.of(page.name())
                        : Stream.empty());
        return text.unread;
    }

    private void add(String reason, Function<Routes, Stream<String>> signs) {
        Set<String> all = new LinkedHashSet<>();
        List<String> files = new ArrayList<>();
        for (Routes page : pages) {
            List<String> found = signs.apply(page).toList();
            if (!found.isEmpty()) {
                all.addAll(found);
                files.add(page.name());
            }
        }
        if (!files.isEmpty()) {
            unread.add(new Unread(reason + ": " + Prose.some(all, SHOWN) + ".", files));
        }
    }

    private Stream<String> paths(Routes page) {
        Stream<PathTemplate> listed = page.page().blocks().stream()
                .filter(block -> block instanceof Block.Text text
                        ? text.kind() != Block.Kind.PARAGRAPH
                        : !(block instanceof Block.Code))
                .flatMap(block -> PATH.matcher(Block.text(block)).results())
                .flatMap(found -> path(found.group(1)).stream())
                .filter(this::isLikeOurs);
        return Stream.concat(page.withoutMethod().stream(), listed)
                .filter(path -> !FILE.matcher(path.text()).lookingAt())
                .filter(path -> endpoints.stream().noneMatch(endpoint -> endpoint.isAtOrBelow(path)))
                .map(PathTemplate::text);
    }

    /** Pages also list files and folders. A path that starts as an endpoint's does is none of those. */
    private boolean isLikeOurs(PathTemplate path) {
        String start = start(path.below(base.path()));
        return endpoints.stream().anyMatch(endpoint -> start(endpoint.path()).equals(start));
    }

    private static String start(PathTemplate path) {
        return path.segments().size() > 1 ? path.segments().get(1) : "";
    }

    private Stream<String> requests(Routes page) {
        Stream<String> passedOver = page.passedOver().stream()
                .filter(mention -> new DocumentedBase(mention.target().origin(), "").isPlaceholder()
                        || mention.target().origin().equals(base.origin()))
                .filter(mention -> !page.isAside()
                        || !sharesOneStart
                        || isLikeOurs(mention.target().path()))
                .filter(mention -> !isKnown(mention.method(), mention.target().path()))
                .map(Mention::label);
        // What the readers saw, they have taken, passed over, or set aside for a reason.
        Stream<String> unseen = page.page().blocks().stream()
                .flatMap(block -> REQUEST.matcher(Block.text(block)).results())
                .map(found -> Map.entry(found.group(1), Target.scan(found.group(2), 0)))
                .filter(found -> path(found.getValue())
                        .map(path -> !page.seen().contains(found.getKey() + " " + path.key())
                                && !isKnown(found.getKey(), path))
                        .orElse(!found.getValue().matches(".*(\\.\\.\\.|…).*")))
                .map(found -> found.getKey() + " " + Prose.cut(found.getValue(), 80));
        return Stream.concat(passedOver, unseen);
    }

    private boolean isKnown(String method, PathTemplate path) {
        return endpoints.stream()
                .anyMatch(endpoint -> endpoint.isShownBy(method, path) || endpoint.endsIn(method, path));
    }

    private static Optional<PathTemplate> path(String written) {
        return Target.parse(written, false).map(Target::path);
    }
}
