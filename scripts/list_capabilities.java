//SOURCES topo/with-library.java

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import topo.api.survey.Profile;
import topo.base.BadInput;
import topo.base.Json;
import topo.base.cli.Script;
import topo.design.Workspace;
import topo.design.scope.Inventory;
import topo.design.scope.Listing;
import topo.design.scope.Refresh;
import topo.design.scope.Scope;
import topo.documents.plan.CapabilityDetails;
import topo.source.SourceOptions;
import topo.state.Capability;
import topo.tools.Compiler;

@Command(
        name = "list_capabilities",
        description = "Number an API's capabilities, store those in scope, and list them. Ids never change.",
        footer = "  list_capabilities openapi.yaml --domain orders --domain refunds")
final class list_capabilities extends Script {
    @Parameters(arity = "0..1", paramLabel = "SOURCE", description = "Default: the design's source.")
    private @Nullable String source;

    @Option(names = "--domain", paramLabel = "DOMAIN", description = "Make these domains the scope.")
    private List<String> domains = new ArrayList<>();

    @Option(names = "--all", description = "Make the whole API the scope.")
    private boolean all;

    @Option(names = "--include", paramLabel = "ID", split = ",", description = "Add single capabilities to the scope.")
    private List<String> included = new ArrayList<>();

    @Option(
            names = "--show",
            paramLabel = "ID",
            split = ",",
            description = "Give one in full, or several in short. Writes nothing.")
    private List<String> shown = new ArrayList<>();

    @Option(names = "--search", paramLabel = "WORDS", description = "Rank the whole API by these. Writes nothing.")
    private List<String> queries = new ArrayList<>();

    @Option(names = "--limit", paramLabel = "N", description = "The most matches for each --search (default: 6 to 12).")
    private @Nullable Integer limit;

    @Option(names = "--refresh", description = "Read the API again, keep the design, and say what has changed.")
    private boolean refresh;

    @Mixin
    private SourceOptions options = new SourceOptions();

    public static void main(String... args) {
        new list_capabilities().runAndExit(args);
    }

    @Override
    public Integer call() {
        boolean scopes = all || !domains.isEmpty() || !included.isEmpty();
        if (List.of(scopes, refresh, !shown.isEmpty(), !queries.isEmpty()).stream()
                        .filter(given -> given)
                        .count()
                > 1) {
            throw new BadInput(
                    "list_capabilities",
                    "a scope, --show, --search and --refresh do not go together.",
                    "Give one at a time.");
        }
        if (limit != null && (limit < 1 || queries.isEmpty())) {
            throw new BadInput("--limit " + limit, "it limits a search.", "Give 1 or more, with --search WORDS.");
        }
        Workspace workspace = new Workspace(root(), options, progress(), this::warn);
        Inventory inventory = new Inventory(workspace, source);
        if (refresh) {
            Refresh changes = inventory.refresh();
            print(changes.toJson().setAll(Listing.of(workspace.read()).toJson()), changes.report());
        } else if (!shown.isEmpty()) {
            show(inventory.look());
        } else if (!queries.isEmpty()) {
            Inventory.Numbered api = inventory.look();
            Listing hits = Listing.search(queries, limit, api.numbering(), api.state());
            print(hits.toJson().put("more", hits.more()), hits.text());
        } else {
            Listing listing = inventory.store(domains, all, included);
            print(listing.toJson(), listing.text());
        }
        return OK;
    }

    private void show(Inventory.Numbered api) {
        Compiler compiler = new Compiler(api.numbering().survey(), api.state());
        CapabilityDetails writer =
                new CapabilityDetails(api.numbering().survey().api(), shown.size() == 1);
        ObjectNode json = Json.object();
        List<String> cards = new ArrayList<>();
        for (String id : shown) {
            Profile profile = new Scope(api.state(), api.numbering()).profile(id);
            Capability capability = api.state()
                    .capabilitiesById()
                    .getOrDefault(api.numbering().id(profile), api.numbering().capability(profile));
            cards.add(writer.of(compiler.bare(capability, profile)));
            json.withArrayProperty("capabilities").add(capability.toJson().put("details", cards.get(cards.size() - 1)));
        }
        print(json, String.join("\n\n", cards));
    }
}
