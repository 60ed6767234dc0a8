package topo.audit.score;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import topo.code.Feature;
import topo.code.effects.DottedName;
import topo.code.syntax.Node;

/** Tells an application's pages and forms from its JSON API, by what each handler answers with. */
public final class BrowserRoutes {
    /** With fewer routes than this under {@code /api}, or far more JSON elsewhere, that is not the whole API. */
    private static final int SMALLEST_API = 3;

    private static final Pattern API_PATH = Pattern.compile("(?i)(.*?)/(?:api|rest|v\\d+)(?:/.*)?");
    private static final Pattern SENDS_JSON = Pattern.compile("(?i).*json[^.]*|json\\.(?:ok|created|newencoder.*)");
    private static final Pattern READS_JSON = Pattern.compile("(?i).*(?:req(?:uest)?\\.|get_|from_?|bind|parse).*");
    private static final Pattern RENDERS =
            Pattern.compile("render(?:_\\w+)?|(?:res|reply|response|ctx|c|h)\\.(?:render|view)"
                + "|(?:.*\\.)?(?:\\w*Template(?:Response)?|\\w*HTML(?:Response)?|Html|ModelAndView|flash|addAttribute)"
                + "|html\\.OK|messages\\.(?:success|error|warning|info)");
    private static final Pattern REDIRECTS =
            Pattern.compile("(?i)(?:.*\\.)?\\w*redirect(?:response|view)?|Redirect\\.to");

    private final Map<String, String> pages = new HashMap<>();
    private final List<String> json;
    private final boolean hasApi;
    /** What comes before {@code /api} in most of the API's paths, if any start has most of them. */
    private final Optional<String> home;

    public BrowserRoutes(List<Feature> features) {
        List<Feature> routes =
                features.stream().filter(one -> one.is(Feature.Kind.ROUTE)).toList();
        json = routes.stream().filter(BrowserRoutes::sendsJson).map(Feature::id).toList();
        routes.forEach(route -> sign(route).ifPresent(sign -> pages.put(route.id(), sign)));
        List<String> starts = routes.stream()
                .filter(route -> !isPage(route))
                .flatMap(route -> start(route).stream())
                .toList();
        long others = routes.stream()
                .filter(route -> !isUnderApi(route) && json.contains(route.id()))
                .count();
        hasApi = starts.size() >= SMALLEST_API && 2L * starts.size() >= others;
        home = starts.stream()
                .distinct()
                .filter(start -> 2 * Collections.frequency(starts, start) > starts.size())
                .findFirst();
    }

    public boolean isPage(Feature feature) {
        return pages.containsKey(feature.id());
    }

    /** Whether the application keeps its API under a path such as {@code /api}, and this route is elsewhere. */
    public boolean isBesideApi(Feature feature) {
        return hasApi
                && feature.is(Feature.Kind.ROUTE)
                && (!isUnderApi(feature) || (home.isPresent() && !home.equals(start(feature))));
    }

    /** Whether it is beside the API, and nothing shows what it answers with. */
    public boolean mayBePage(Feature feature) {
        return isBesideApi(feature) && !isUnderApi(feature) && !json.contains(feature.id());
    }

    /** A page that only shows what an API can give is of no use; a form may be the only way to do its work. */
    Optional<Mark> ceiling(CallContract call) {
        int score = call.isAskedFor() ? Rating.FIT : hasApi && call.effect().reads() ? 1 : 2;
        return Optional.ofNullable(pages.get(call.feature().id()))
                .map(sign -> new Mark(
                        score,
                        "is a browser's " + (call.effect().reads() ? "page" : "form") + " (" + sign + ")",
                        "Offer it as an endpoint that takes a token and answers with JSON."));
    }

    private Optional<String> sign(Feature route) {
        if (declaresData(route)) {
            return Optional.empty();
        }
        boolean data = isUnderApi(route) || json.contains(route.id());
        Optional<String> renders = call(route, RENDERS).map(name -> "it calls " + name);
        if (data) {
            return renders.filter(sign -> !json.contains(route.id()));
        }
        Node code = route.handler().code();
        boolean view = route.framework().equals("Django")
                || (code.file().text().matches("(?s).*@Controller\\b.*")
                        && !code.file().text().contains("ResponseBody")
                        && !code.text().contains("ResponseEntity"));
        return renders.or(() -> call(route, REDIRECTS).map(name -> "it calls " + name))
                .or(() -> Optional.of("it answers with HTML")
                        .filter(sign -> code.text().contains("text/html")))
                .or(() -> Optional.of("a " + route.framework() + " view that shows no sign of JSON")
                        .filter(sign -> view));
    }

    private static boolean sendsJson(Feature route) {
        return declaresData(route)
                || route.framework().equals("Django REST framework")
                || route.handler().code().text().contains("application/json")
                || calls(route).stream()
                        .anyMatch(name -> SENDS_JSON.matcher(name).matches()
                                && !READS_JSON.matcher(name).matches());
    }

    private static boolean declaresData(Feature route) {
        JsonNode result = route.handler().response();
        return result.has("properties") || result.has("items") || result.has("additionalProperties");
    }

    private static boolean isUnderApi(Feature route) {
        return start(route).isPresent();
    }

    private static Optional<String> start(Feature route) {
        return Optional.of(API_PATH.matcher(route.name()))
                .filter(Matcher::matches)
                .map(path -> path.group(1));
    }

    private static Optional<String> call(Feature route, Pattern names) {
        return calls(route).stream()
                .filter(name -> names.matcher(name).matches())
                .findFirst();
    }

    private static List<String> calls(Feature route) {
        return route.handler().code().descendants().stream()
                .filter(DottedName::isCall)
                .map(DottedName::of)
                .toList();
    }
}
