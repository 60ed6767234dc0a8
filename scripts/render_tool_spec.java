//SOURCES topo/with-library.java

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import topo.audit.AmendedScan;
import topo.audit.Audit;
import topo.audit.Corrections;
import topo.audit.document.AuditText;
import topo.audit.document.ReviewSheet;
import topo.audit.document.SpecFiles;
import topo.audit.document.ToolEntry;
import topo.audit.document.ToolSpec;
import topo.base.BadInput;
import topo.base.Json;
import topo.base.cli.Script;
import topo.base.yaml.Yaml;
import topo.code.ScanOptions;
import topo.source.Sources;
import topo.verify.gap.GapCheck;
import topo.verify.gap.ServedTools;

@Command(
        name = "render_tool_spec",
        description =
                "Score a codebase's routes, commands and functions as MCP tools, and write mcp-tool-spec.yml and .md."
                        + " Exit 1 if an item of the checklist fails.",
        footer = {
            "  render_tool_spec . --max-tools 12 --existing mcp/",
            "  echo '{\"list_orders\": {\"category\": \"Orders\"}}' | render_tool_spec . --correct"
        })
final class render_tool_spec extends Script {
    @Mixin
    private ScanOptions options = new ScanOptions();

    @Option(
            names = "--max-tools",
            paramLabel = "N",
            order = 3,
            description = "The most tools to recommend (default: ${DEFAULT-VALUE}).")
    private int maxTools = 20;

    @Option(
            names = "--existing",
            paramLabel = "X",
            order = 4,
            description =
                    "Compare with a server: its source folder, its saved tools/list, or its command, which is run.")
    private @Nullable String existing;

    @Option(
            names = "--correct",
            order = 5,
            description = "Merge corrections from stdin, as JSON by tool name or id, and keep them for later runs.")
    private boolean correct;

    @Option(names = "--file", paramLabel = "FILE", order = 6, description = "Read the corrections from this file.")
    private @Nullable Path file;

    @Option(
            names = "--show",
            paramLabel = "NAME",
            order = 7,
            description = "Print one candidate with its evidence, and write nothing.")
    private @Nullable String show;

    @Option(
            names = "--review",
            paramLabel = "NAMES",
            split = ",",
            order = 8,
            description = "Print these candidates beside their code, to check them, and write nothing.")
    private List<String> review = new ArrayList<>();

    public static void main(String... args) {
        new render_tool_spec().runAndExit(args);
    }

    @Override
    public Integer call() {
        if (existing != null && ServedTools.isCommand(existing, root())) {
            refuseIfSafe("starting " + existing);
        }
        if (maxTools < 1) {
            throw new BadInput("--max-tools " + maxTools, "it is out of range.", "Give 1 or more.");
        }
        correct |= file != null;
        if (show != null && !review.isEmpty()) {
            throw new BadInput("--review", "it cannot be joined with --show.", "Give one of the two.");
        }
        if (correct && (show != null || !review.isEmpty())) {
            throw new BadInput(
                    show == null ? "--review" : "--show",
                    "it writes nothing, so --correct would be lost.",
                    "Give one of the two.");
        }
        JsonNode patch = correct ? patch(file) : Json.object();
        AmendedScan scan = AmendedScan.of(options, root(), progress());
        String codebase = Sources.locate(options.folder(root()).toString(), root());
        Corrections corrections = Corrections.load(root(), codebase, scan.features());
        Map<String, String> names = SpecFiles.names(root(), codebase, corrections);
        Audit audit = Audit.of(scan, options.focus(), maxTools, corrections, names);
        if (show != null) {
            JsonNode entry = ToolEntry.whole(audit.candidate(show), audit);
            print(entry, Yaml.print(entry));
            return OK;
        }
        if (!review.isEmpty()) {
            ReviewSheet sheet = new ReviewSheet(audit, review);
            print(sheet::json, sheet::text);
            return OK;
        }
        if (correct) {
            corrections.apply(patch, audit.idsByName());
            audit = Audit.of(scan, options.focus(), maxTools, corrections, names);
        }
        ToolSpec spec = ToolSpec.of(
                audit,
                codebase,
                LocalDate.now(ZoneId.systemDefault()),
                tools -> Optional.ofNullable(existing).map(server -> GapCheck.against(tools, server, root())));
        corrections.save();
        SpecFiles files = SpecFiles.write(spec, root());
        print(AuditText.json(spec, files), AuditText.of(spec, files));
        return spec.ok() ? OK : FAULTS;
    }
}
