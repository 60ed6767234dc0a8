//SOURCES topo/with-library.java

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import topo.api.ApiDocument;
import topo.api.validation.Validation;
import topo.base.TextFiles;
import topo.base.cli.Script;
import topo.source.Amendments;
import topo.source.Handover;
import topo.source.Snapshot;
import topo.source.SourceOptions;
import topo.source.SourceReport;
import topo.source.Sources;
import topo.state.StateFile;

@Command(
        name = "fetch_spec",
        description = "Recognise and validate a source, and write it as one self-contained OpenAPI 3 JSON file.",
        footer = "  fetch_spec https://api.example.com/openapi.yaml --header 'Authorization: Bearer TOKEN'")
final class fetch_spec extends Script {
    @Parameters(paramLabel = "SOURCE", description = "A spec file, a docs file, a URL, or a folder of docs or code.")
    private String source = "";

    @Option(names = "--out", paramLabel = "FILE", description = "Where to write (default: " + Snapshot.FILE + ").")
    private @Nullable Path out;

    @Option(
            names = "--amend",
            paramLabel = "FILE",
            description =
                    "Merge a partial OpenAPI 3 document into what is read, now and at every later reading. - is stdin.")
    private @Nullable Path amendment;

    @Option(names = "--drop-amendments", description = "Forget this source's earlier amendments.")
    private boolean drop;

    @Mixin
    private SourceOptions options = new SourceOptions();

    public static void main(String... args) {
        new fetch_spec().runAndExit(args);
    }

    @Override
    public Integer call() {
        String found = Sources.find(source, root());
        Amendments amendments = Amendments.of(root(), found);
        if (drop) {
            amendments.drop();
        }
        ObjectNode text = amendment == null ? null : read(amendment);
        boolean amended = text != null || !amendments.isEmpty();
        if (drop && text == null) {
            // Also where the source is refused without them.
            amendments.save();
        }
        ApiDocument read = Sources.unamended(found, root(), options, progress(), amended);
        if (text != null) {
            amendments.add(text, "--amend " + amendment, read);
        }
        ApiDocument document = Handover.applyTo(amendments.applyTo(read), root());
        Path file = Snapshot.export(root(), found, document, out == null ? Path.of(Snapshot.FILE) : out);
        if (text != null) {
            amendments.save();
        }

        List<String> warnings = new ArrayList<>(document.warnings());
        if ((text != null || drop) && StateFile.in(root()).exists()) {
            warnings.add(0, "A design is in progress here. Bring it up to date with list_capabilities --refresh.");
        }
        if (document.kind().equals("openapi")) {
            progress().accept("Validating");
            List<String> faults = new ArrayList<>(Validation.of(document.openapi()));
            if (amended) {
                // An amendment may mend a fault, and may itself leave out what it does not know.
                faults.retainAll(Validation.of(read.openapi()));
            }
            warnings.addAll(faults);
        }
        SourceReport report = new SourceReport(document, file, warnings);
        print(report.toJson(), report.text());
        return OK;
    }

    private ObjectNode read(Path file) {
        return file.toString().equals("-")
                ? Amendments.parse(stdin(), "--amend -")
                : Amendments.parse(TextFiles.read(Files.exists(file) ? file : root().resolve(file)), file.toString());
    }
}
