package topo.pages.site;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import topo.api.openapi.OpenApiSource;
import topo.base.Json;
import topo.base.http.Response;
import topo.base.http.Urls;
import topo.pages.page.LooseJson;
import topo.pages.page.WebPage;

/** What a page tells of the spec behind it. Its scripts are searched as text, and never run. */
final class SpecLinks {
    /** The element of each viewer, and the attribute that holds the spec or its address. */
    private record Attribute(String selector, String name) {}

    private static final List<Attribute> ATTRIBUTES = List.of(
            new Attribute("[spec-url]", "spec-url"), // Redoc, RapiDoc, OpenAPI Explorer
            new Attribute("#api-reference, #swagger-ui", "data-url"), // Scalar
            new Attribute("#api-reference", "data-configuration"),
            new Attribute("elements-api", "apidescriptionurl"), // Stoplight
            new Attribute("elements-api", "apidescriptiondocument"),
            new Attribute("swagger-ui", "src"), // MkDocs
            new Attribute("link[rel=service-desc]", "href"));

    private static final Pattern VIEWER = Pattern.compile(
            "(?i)swagger-?ui|\\bredoc\\b|rapi-?doc|@scalar/|Scalar\\.create|elements-api|__redoc_state");
    private static final Pattern SETUP_SCRIPT =
            Pattern.compile("(?i)(.*/)?[^/]*(init|config|index|swagger-ui-custom)[^/]*\\.js(\\?.*)?");
    private static final String QUOTED = "\\\\?[\"'`]((?:[^\"'`\\\\\\s]|\\\\/|\\\\u00){1,500}+)\\\\?[\"'`](?!\\s*+\\+)";
    private static final Pattern ADDRESS =
            Pattern.compile("(?:(?<![\\w.])(?:url|specUrl|spec-url|swaggerUrl|apiDescriptionUrl)\\\\?[\"']?\\s*+[:=]"
                    + "|Redoc\\.init\\(|\\.apiDescriptionUrl\\s*+=|\\.loadSpec\\()\\s*+"
                    + QUOTED);
    private static final Pattern CONFIG = Pattern.compile("\\bconfigUrl[\"']?\\s*+:\\s*+" + QUOTED);
    private static final Pattern INLINE = Pattern.compile(
            "(?:\\b(?:__redoc_state|\\w*[sS]pec|swaggerDoc|content|apiDescriptionDocument)[\"']?\\s*+[:=]"
                    + "|Redoc\\.init\\()\\s*+(?:JSON\\.parse\\(\\s*+)?(?=[{\"'`])");
    private static final Pattern SPEC_NAME = Pattern.compile(
            "(?i).*((openapi|swagger|api-?docs?|api-?spec|\\boas|\\bspec\\b|/api\\.).*\\b(json|ya?ml)|/v\\d/api-docs)");
    private static final Pattern SPEC_WORDS = Pattern.compile("(?i).*(open ?api|swagger|\\bspec(ification)?\\b).*");
    private static final int MOST_SCRIPTS = 4;
    private static final int MOST_TRIES = 10;

    /** Specs that are in the page or its scripts. */
    final Set<String> embedded = new LinkedHashSet<>();
    /** The addresses that a viewer is set up with. */
    final Set<URI> configured = new LinkedHashSet<>();
    /** Links that may be to a spec. */
    final Set<URI> linked = new LinkedHashSet<>();

    final boolean hasViewer;

    private final WebPage page;
    private final Site site;

    SpecLinks(WebPage page, Site site) {
        this.page = page;
        this.site = site;
        for (Attribute attribute : ATTRIBUTES) {
            page.dom().select(attribute.selector()).forEach(element -> value(element.attr(attribute.name())));
        }
        List<Element> scripts = page.dom().select("script");
        hasViewer = !page.dom()
                        .select("redoc, rapi-doc, elements-api, #swagger-ui, script#api-reference")
                        .isEmpty()
                || scripts.stream()
                        .anyMatch(script -> VIEWER.matcher(script.attr("src") + script.data())
                                .find());
        for (Element script : scripts) {
            if (OpenApiSource.looksLikeSpec(script.data().stripIndent())) {
                embedded.add(script.data().stripIndent());
            } else if (hasViewer) {
                script(script.data());
            }
        }
        if (hasViewer && embedded.isEmpty() && configured.isEmpty()) {
            scripts.stream()
                    .filter(script -> SETUP_SCRIPT.matcher(script.attr("src")).matches())
                    .flatMap(script -> page.resolve(script.attr("src")).stream())
                    .limit(MOST_SCRIPTS)
                    .flatMap(url -> site.find(url).stream())
                    .forEach(answer -> script(answer.text()));
        }
        for (Element link : page.dom().select("a[href], link[rel=alternate]")) {
            String path = link.attr("href").replaceFirst("[?#].*", "");
            boolean named = SPEC_WORDS.matcher(link.text()).matches()
                    && path.matches("(?i).*(\\.json|\\.ya?ml|/(openapi|swagger|spec|schema)/?)");
            if (named || SPEC_NAME.matcher(path).matches()) {
                page.resolve(link.attr("href")).map(Urls::bare).ifPresent(linked::add);
            }
        }
    }

    private void value(String text) {
        if (OpenApiSource.looksLikeSpec(text)) {
            embedded.add(text);
        } else if (text.stripLeading().startsWith("{")) {
            script(text);
        } else if (!text.isBlank()) {
            address(text).ifPresent(configured::add);
        }
    }

    private void script(String code) {
        Matcher inline = INLINE.matcher(code);
        boolean mayHold = code.contains("paths");
        // A bundle has thousands of such places, so only those that soon name a version are parsed.
        for (int tries = 0; mayHold && tries < MOST_TRIES && inline.find(); ) {
            String start = code.substring(inline.end(), Math.min(code.length(), inline.end() + 300));
            boolean promising = start.matches("(?s).*(openapi|swagger|\"(info|components|paths|spec|menu)\\\\?\").*");
            tries += promising ? 1 : 0;
            Optional<String> spec = promising ? specIn(code, inline.end()) : Optional.empty();
            if (spec.isPresent()) {
                embedded.add(spec.get());
                return;
            }
        }
        boolean isSetup = code.length() < 100_000
                && (VIEWER.matcher(code).find()
                        || code.stripLeading().startsWith("{")
                        || code.matches("(?s).*(configObject|createApiReference|apiDescriptionUrl|loadSpec).*"));
        if (!isSetup) {
            return;
        }
        String live = code.replaceAll("(?m)^\\s*+//.*", "");
        Matcher config = CONFIG.matcher(live);
        Optional<Response> settings = config.find() ? address(config.group(1)).flatMap(site::find) : Optional.empty();
        List<URI> found = new ArrayList<>();
        settings.ifPresent(answer -> found.addAll(addresses(answer.text())));
        configured.addAll(found.isEmpty() ? addresses(live) : found);
    }

    private List<URI> addresses(String code) {
        return ADDRESS.matcher(code)
                .results()
                .flatMap(found -> address(found.group(1)).stream())
                .toList();
    }

    /** Swagger UI ships set to its demo, which is nobody's API. */
    private Optional<URI> address(String written) {
        String text = LooseJson.read("\"" + written + "\"", 0).asText();
        return text.contains("{") || text.contains("//petstore.swagger.io/") || text.contains("//petstore3.swagger.io/")
                ? Optional.empty()
                : page.resolve(text).map(Urls::bare);
    }

    /** A value that the script would compute, such as {@code location.origin}, is not known. */
    private static void dropComputed(JsonNode node) {
        for (Iterator<JsonNode> members = node.elements(); members.hasNext(); ) {
            JsonNode member = members.next();
            if (member.isPojo() || member.path("url").isPojo()) {
                members.remove();
            } else {
                dropComputed(member);
            }
        }
    }

    private static Optional<String> specIn(String code, int offset) {
        JsonNode value = LooseJson.read(code, offset);
        if (value.isTextual() && value.asText().startsWith("{")) {
            value = LooseJson.read(value.asText(), 0);
        }
        JsonNode spec = value.at("/spec/data").isObject() ? value.at("/spec/data") : value;
        dropComputed(spec);
        String text = spec.isTextual() ? spec.asText() : Json.compact(spec);
        return OpenApiSource.looksLikeSpec(text) ? Optional.of(text) : Optional.empty();
    }
}
