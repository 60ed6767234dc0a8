package topo.documents.plan;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import topo.api.Api;
import topo.api.Reply;
import topo.api.Server;
import topo.api.Shape;
import topo.base.template.View;
import topo.base.text.Markdown;
import topo.base.text.Prose;
import topo.tools.Call;
import topo.tools.Toolset;
import topo.tools.Trimming;
import topo.tools.request.Binding;

/** What all tools share: the instructions, the base URL, environment variables, the error format and the entities. */
record SetupPhase(Toolset surface, ProseCache cells, SharedTypes shared) {
    private static final int MOST_SERVERS = 6;
    private static final int MOST_ENTITIES = 40;
    private static final int MOST_ERROR_FORMATS = 3;

    View view() {
        Api api = surface.api();
        Map<String, String> credentials = credentials();
        String fallback = credentials.isEmpty() ? surface.credentials().fallback() : "";
        if (credentials.isEmpty()) {
            credentials.put(fallback, "Optional. Sent as a bearer token.");
        }
        String baseUrl = baseUrl(api).map(Server::url).orElse("");
        String baseVariable = surface.credentials().variable("base url");
        String preset = baseUrl(api).filter(Server::isComplete).isPresent()
                ? "Default: " + Markdown.cellCode(baseUrl)
                : "It must be set";
        List<String> variables =
                new ArrayList<>(List.of(ProseCache.row("`" + baseVariable + "`", "The base URL. " + preset + ".")));
        credentials.forEach((name, meaning) -> variables.add(ProseCache.row("`" + name + "`", meaning)));
        surface.credentials()
                .variables()
                .keySet()
                .forEach(scheme -> surface.credentials().client(scheme).ifPresent(client -> {
                    String own = "For " + Markdown.cellCode(scheme.id()) + ", in place of a ready token: ";
                    variables.add(ProseCache.row("`" + client.id() + "`", own + "the OAuth client's id."));
                    variables.add(ProseCache.row("`" + client.secret() + "`", own + "its secret."));
                    variables.add(ProseCache.row("`" + client.tokenUrl() + "`", "Optional. Replaces the token URL."));
                }));
        List<String> servers = api.servers().stream()
                .limit(MOST_SERVERS)
                .flatMap(server -> about(server).stream())
                .toList();
        List<String> entities = entities().stream().map(Markdown::code).toList();
        return new View()
                .code("base_url", baseUrl)
                .with("base_variable", baseVariable)
                .list("servers", servers)
                .with("fallback_token", fallback)
                .with("guesses", surface.calls().stream().anyMatch(Call::fieldsGuessed))
                .code("fault_keys", Trimming.FAULTS.pattern())
                .code("paging_keys", Trimming.PAGING.pattern())
                .code("total_headers", Trimming.TOTALS.pattern())
                .list("variables", variables)
                .with("read_only_variable", surface.credentials().variable("read only"))
                .with("confirm_variable", surface.credentials().variable("confirm"))
                .with("own_variables", surface.credentials().variable("mcp"))
                .with("instructions", Markdown.block("text", surface.instructions()))
                .texts("server_notes", surface.state().server().notes())
                .list("error_formats", errorFormats())
                .with("entities", Prose.some(entities, MOST_ENTITIES));
    }

    /** Each variable that holds a credential, with what it is for. */
    private Map<String, String> credentials() {
        Map<String, String> variables = new LinkedHashMap<>();
        surface.credentials()
                .variables()
                .forEach((scheme, names) -> names.forEach(
                        name -> variables.put(name, "The credential of " + Markdown.cellCode(scheme.id()) + ".")));
        for (Call action : surface.calls()) {
            for (Binding binding : action.bindings()) {
                if (binding instanceof Binding.Secret secret) {
                    String place = Markdown.text(secret.input().in()) + " "
                            + Markdown.cellCode(secret.input().label());
                    variables.putIfAbsent(secret.variable(), "Sent as " + place + " by the calls that take it.");
                }
            }
        }
        return variables;
    }

    /** The first server that can be called as it is, else the first. */
    static Optional<Server> baseUrl(Api api) {
        return api.servers().stream()
                .filter(Server::isComplete)
                .findFirst()
                .or(() -> api.servers().stream().findFirst());
    }

    private List<String> about(Server server) {
        List<String> lines = new ArrayList<>();
        if (surface.api().servers().size() > 1 || !server.variables().isEmpty()) {
            lines.add(ProseCache.joined(
                    "The source lists " + Markdown.code(server.template()) + ".", cells.prose(server.description())));
        }
        for (Server.Variable variable : server.variables()) {
            lines.add(ProseCache.joined(
                    "In it, " + Markdown.code(variable.name())
                            + (variable.fallback().isEmpty()
                                    ? " has no default."
                                    : " defaults to " + Markdown.code(variable.fallback()) + "."),
                    variable.choices().isEmpty() ? "" : "It is one of " + ProseCache.codes(variable.choices()) + ".",
                    cells.prose(variable.description())));
        }
        return lines;
    }

    /** The most common bodies of failures, spelled out. */
    private List<String> errorFormats() {
        Map<String, List<Reply>> byType = new LinkedHashMap<>();
        IdentityHashMap<JsonNode, String> types = new IdentityHashMap<>();
        for (Call action : surface.calls()) {
            for (Reply reply : action.operation().failures()) {
                Shape shape = surface.api().schemas().shape(reply.schema());
                if (!shape.properties().isEmpty() || !shape.variants().isEmpty() || shape.isArray()) {
                    String type = types.computeIfAbsent(
                            shape.origin(),
                            key -> TypeNotation.definition(shape, surface.api().schemas(), shared::response));
                    byType.computeIfAbsent(type, key -> new ArrayList<>()).add(reply);
                }
            }
        }
        return byType.entrySet().stream()
                .sorted(Comparator.comparingInt(format -> -format.getValue().size()))
                .limit(MOST_ERROR_FORMATS)
                .map(format -> Markdown.text(Prose.some(
                                format.getValue().stream()
                                        .map(Reply::status)
                                        .distinct()
                                        .sorted()
                                        .toList(),
                                MOST_ENTITIES))
                        + ", as " + Markdown.code(format.getValue().get(0).mediaType()) + ": "
                        + Markdown.code(format.getKey()))
                .toList();
    }

    /** The named types that the actions return, or without any, the things that they act on. */
    private List<String> entities() {
        List<String> named = surface.calls().stream()
                .flatMap(action -> action.operation().result().stream())
                .map(reply -> surface.api().schemas().element(reply.schema()))
                .filter(TypeNotation::isNamedObject)
                .map(Shape::name)
                .distinct()
                .toList();
        return named.isEmpty()
                ? surface.calls().stream()
                        .filter(action -> action.operation().isHttp())
                        .map(action -> action.profile().resource().entity())
                        .distinct()
                        .toList()
                : named;
    }
}
