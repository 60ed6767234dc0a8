//SOURCES topo/with-library.java

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import topo.api.ApiDocument;
import topo.api.openapi.Operations;
import topo.api.validation.Validation;
import topo.base.Json;
import topo.base.cli.Script;
import topo.base.text.Prose;
import topo.source.Snapshot;
import topo.source.SourceOptions;
import topo.source.Sources;

@Command(
        name = "fetch_spec",
        description = "Recognise and validate a source, and write it as one self-contained OpenAPI 3 JSON file.",
        footer = "  fetch_spec https://api.example.com/openapi.yaml --header 'Authorization: Bearer TOKEN'")
final class fetch_spec extends Script {
    private static final int WARNINGS_SHOWN = 15;

    @Parameters(paramLabel = "SOURCE", description = "A spec file, a docs file, a URL or a codebase's folder.")
    private String source = "";

    @Option(names = "--out", paramLabel = "FILE", description = "Where to write (default: " + Snapshot.FILE + ").")
    private @Nullable Path out;

    @Mixin
    private SourceOptions options = new SourceOptions();

    public static void main(String... args) {
        new fetch_spec().runAndExit(args);
    }

    @Override
    public Integer call() {
        String found = Sources.find(source, root());
        ApiDocument document = Sources.load(found, root(), options, progress());
        Path file = Snapshot.export(root(), found, document, out == null ? Path.of(Snapshot.FILE) : out);
        ObjectNode openapi = document.openapi();
        int count =
                Operations.of(openapi).size() + openapi.path(ApiDocument.CALLS).size();
        String title =
                Prose.cut(Prose.oneLine(openapi.path("info").path("title").asText("")), 100);

        List<String> warnings = new ArrayList<>(document.warnings());
        if (document.kind().equals("openapi")) {
            progress().accept("Validating");
            warnings.addAll(Validation.of(openapi));
        }
        ObjectNode result = Json.object()
                .put("kind", document.kind())
                .put("spec", file.toString())
                .put("endpoint_count", count)
                .put("title", title)
                .put("origin", document.origin());
        result.set("warnings", Json.array(warnings));
        print(
                result,
                "Read " + document.origin() + " (" + document.kind() + "): " + (title.isEmpty() ? "" : title + ", ")
                        + Prose.count(count, "endpoint") + ".\nWrote " + file + ".\n" + text(warnings));
        return OK;
    }

    private static String text(List<String> warnings) {
        StringBuilder text = new StringBuilder(warnings.isEmpty() ? "" : Prose.count(warnings.size(), "warning") + ":");
        warnings.stream()
                .limit(WARNINGS_SHOWN)
                .forEach(line -> text.append("\n- ").append(line));
        if (warnings.size() > WARNINGS_SHOWN) {
            text.append("\n[").append(warnings.size() - WARNINGS_SHOWN).append(" more. Add --json for all.]");
        }
        return text.toString();
    }
}
