package topo.pages.describe;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import topo.api.ApiDocument;
import topo.api.Unread;
import topo.api.openapi.Operations;
import topo.base.Json;
import topo.base.text.Prose;
import topo.pages.detail.Facts;
import topo.pages.detail.Models;
import topo.pages.route.Passage;
import topo.pages.route.PathTemplate;
import topo.pages.route.Routes;

/** Writes what the pages of a reference say as one OpenAPI document, with questions for what they do not. */
public final class Reference {
    private static final Pattern NO_DOMAIN =
            Pattern.compile("(?i)(?:(?:the|all|available|rest|restful|http|json|web|api|apis|endpoints?|routes"
                    + "|reference|resources|methods|do[ck]umenta\\p{L}++|docs|overview|v\\d++)\\b\\W*+){1,5}+");

    private static final Pattern DECORATION =
            Pattern.compile("(?i)^(API ?[/:-] ?|[^\\p{L}]++)|( (APIs?|endpoints?|methods|routes|resource))++:?$");

    private final List<Routes> pages;
    private final DocumentedBase base;
    private final List<Endpoint> endpoints;

    public Reference(List<Routes> pages) {
        this.pages = pages;
        // Where pages state different base paths, each endpoint keeps its own.
        Map<String, DocumentedBase> stated = DocumentedBase.byPage(pages);
        pages.stream().filter(page -> !page.declaresAny()).forEach(page -> stated.remove(page.name()));
        DocumentedBase shared = DocumentedBase.of(pages);
        if (stated.values().stream().map(DocumentedBase::path).distinct().count() > 1) {
            this.base = new DocumentedBase(shared.origin(), "");
            this.endpoints = Endpoint.gather(
                    pages,
                    (page, target) -> stated.getOrDefault(page.name(), shared).whole(target));
        } else {
            this.base = shared;
            this.endpoints = Endpoint.gather(pages, (page, target) -> shared.below(target));
        }
    }

    /** Takes what is unread and the warnings so far. The questions join the warnings, so that the user sees both. */
    public ApiDocument document(String title, String origin, List<Unread> unreadPages, List<String> warnings) {
        ObjectNode openapi = Json.object().put("openapi", "3.1.0");
        openapi.putObject("info")
                .put("title", title.isBlank() ? "API" : Prose.cut(title, 120))
                .put("version", "");
        if (!base.url().isEmpty()) {
            server(base.url(), openapi);
        }
        DocumentedAuth auth =
                new DocumentedAuth(pages.stream().map(Routes::page).toList());
        Models models = new Models(pages.stream().map(Routes::page).toList());
        MissingFacts doubts = new MissingFacts();
        ObjectNode paths = openapi.putObject("paths");
        Map<String, PathTemplate> spellings = new HashMap<>();
        for (Endpoint endpoint : endpoints) {
            MissingFacts own = new MissingFacts();
            ObjectNode operation = operation(endpoint, facts(endpoint, models), auth, own);
            // OpenAPI forbids two paths that differ only in the names of their variables.
            PathTemplate path =
                    spellings.computeIfAbsent(Operations.shape(endpoint.path().text()), key -> endpoint.path());
            for (int i = 0; i < path.names().size(); i++) {
                ((ObjectNode) operation.path("parameters").path(i))
                        .put("name", path.names().get(i));
            }
            paths.withObjectProperty(path.text())
                    .set(endpoint.mention().method().toLowerCase(Locale.ROOT), operation);
            doubts.addAll(own, endpoint.mention().method() + " " + path.text());
        }
        auth.write(openapi);
        List<String> questions = questions(auth);
        List<String> all = new ArrayList<>(warnings);
        List<Unread> unread = new ArrayList<>(unreadPages);
        unread.addAll(UnreadText.in(pages, endpoints, base));
        Unread.put(openapi, unread);
        unread.forEach(one -> all.add(one.reason()));
        all.addAll(questions);
        all.addAll(doubts.warnings());
        openapi.set(ApiDocument.QUESTIONS, Json.array(questions));
        return new ApiDocument("docs", openapi, origin, all);
    }

    private Facts facts(Endpoint endpoint, Models models) {
        Facts facts = Facts.of(endpoint.passages(), models);
        for (String key : facts.lenders()) {
            endpoints.stream()
                    .filter(other -> other.mention().key().equals(key))
                    .forEach(other -> facts.borrow(
                            Facts.of(other.passages(), models),
                            endpoint.mention().method().equals("PATCH")));
        }
        return facts;
    }

    private ObjectNode operation(Endpoint endpoint, Facts facts, DocumentedAuth auth, MissingFacts own) {
        ObjectNode operation = Json.object();
        String section = DECORATION
                .matcher(EndpointWriter.first(endpoint, Passage::section))
                .replaceAll("");
        if (!section.isEmpty() && !NO_DOMAIN.matcher(section).matches() && !section.matches("\\S*/\\S*/\\S*")) {
            operation.putArray("tags").add(Prose.cut(section, 80));
        }
        operation.setAll(EndpointWriter.write(endpoint, facts, auth, own));
        String host = endpoint.mention().target().origin();
        if (!base.isPlaceholder()
                && endpoint.mention().isFirm()
                && !host.equals(base.origin())
                && !new DocumentedBase(host, "").isPlaceholder()
                && host.startsWith("http")) {
            server(
                    new DocumentedBase(
                                    host,
                                    endpoint.path()
                                                    .equals(endpoint.mention()
                                                            .target()
                                                            .path())
                                            ? ""
                                            : base.path())
                            .url(),
                    operation);
        }
        return operation;
    }

    private List<String> questions(DocumentedAuth auth) {
        List<String> questions = new ArrayList<>();
        if (base.isPlaceholder()) {
            questions.add("What is the base URL? The docs "
                    + (base.origin().isEmpty() ? "name no host." : "show only " + base.origin() + base.path() + "."));
        }
        auth.question().ifPresent(questions::add);
        return questions;
    }

    private static void server(String url, ObjectNode owner) {
        ObjectNode server = owner.putArray("servers").addObject().put("url", url);
        Pattern.compile("\\{([^{}]++)}")
                .matcher(url)
                .results()
                .forEach(variable -> server.withObjectProperty("variables")
                        .putObject(variable.group(1))
                        .put("default", variable.group(1)));
    }
}
