//SOURCES topo/with-library.java

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import topo.api.ApiDocument;
import topo.api.reader.ApiReader;
import topo.api.survey.Domain;
import topo.api.survey.Survey;
import topo.base.Json;
import topo.base.cli.Script;
import topo.base.text.Markdown;
import topo.base.text.Names;
import topo.base.text.Prose;
import topo.design.scope.Versions;
import topo.source.Snapshot;
import topo.source.SourceOptions;
import topo.source.Sources;
import topo.state.StateFile;

@Command(
        name = "count_endpoints",
        description = "Count an API's endpoints, and list its domains with those that each depends on. Writes nothing.",
        footer = "  count_endpoints openapi.yaml")
final class count_endpoints extends Script {
    private static final int NAMES_SHOWN = 4;

    @Parameters(paramLabel = "SOURCE", description = "A spec file, a docs file, a URL or a directory.")
    private String source = "";

    @Mixin
    private SourceOptions options = new SourceOptions();

    public static void main(String... args) {
        new count_endpoints().runAndExit(args);
    }

    @Override
    public Integer call() {
        boolean fresh = !Sources.isRemote(source) && !StateFile.in(root()).exists();
        ApiDocument document = Snapshot.load(Sources.find(source, root()), root(), options, progress(), fresh);
        Snapshot.news(document, root()).forEach(this::warn);
        Survey survey = Survey.of(ApiReader.read(document.openapi()));
        List<Domain> domains = survey.domains();
        Map<String, String> versions = Versions.byDomain(survey);
        int count = survey.profiles().size();
        boolean large = count > Survey.SCOPING_LIMIT;

        ObjectNode json = Json.object()
                .put("endpoint_count", count)
                .put("needs_scoping", large)
                .put("complete", document.unread().isEmpty());
        ArrayNode list = json.putArray("domains");
        StringBuilder text = new StringBuilder(
                        Prose.count(count, "endpoint") + " in " + Prose.count(domains.size(), "domain"))
                .append(large ? ". That is over " + Survey.SCOPING_LIMIT + ", so choose the domains to cover." : ".")
                .append("\n\n| Domain | Endpoints | Depends on | Mostly about |")
                .append(versions.isEmpty() ? "\n" : " Version |\n|---")
                .append("|---|---|---|---|\n");
        for (Domain domain : domains) {
            list.addObject()
                    .put("name", domain.name())
                    .put("endpoint_count", domain.endpoints())
                    .set("depends_on", Json.array(domain.dependsOn()));
            text.append("| " + Markdown.text(domain.name()) + " | "
                    + domain.endpoints() + " | "
                    + Markdown.text(Prose.some(domain.dependsOn(), NAMES_SHOWN)) + " | "
                    + Markdown.text(String.join(
                            ", ",
                            domain.things().stream()
                                    .filter(thing -> !Names.words(thing).equals(Names.words(domain.name())))
                                    .limit(NAMES_SHOWN)
                                    .toList()))
                    + (versions.isEmpty() ? "" : " | " + Markdown.text(versions.getOrDefault(domain.name(), "")))
                    + " |\n");
        }
        print(json, text.toString());
        return OK;
    }
}
