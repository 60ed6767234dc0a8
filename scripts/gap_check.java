//SOURCES topo/with-library.java

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import topo.base.BadInput;
import topo.base.cli.Script;
import topo.source.SourceOptions.HeaderReader;
import topo.verify.cases.CaseFile;
import topo.verify.cases.CaseReport;
import topo.verify.cases.CaseRunner;
import topo.verify.cases.CaseRunner.Outcome;
import topo.verify.gap.DesignedTools;
import topo.verify.gap.Gap;
import topo.verify.gap.GapCheck;
import topo.verify.gap.ServedTools;

@Command(
        name = "gap_check",
        customSynopsis =
                "gap_check [OPTIONS] DESIGN (--tools FILE | --source DIR | --url URL | [--cases] -- COMMAND...)",
        description =
                "Compare a design with an existing MCP server. Exit 1 if a tool is missing, stale or drifted, or a"
                        + " case fails.",
        footer = "  gap_check plans/mcp-shop.tools.json --cases -- node dist/index.js")
final class gap_check extends Script {
    private static final int LONGEST_WAIT = 86_400;
    private static final String ONLY_THE_LIST =
            "Only the tool list was compared, and no tool was called. To call them: gap_check TOOLS.json --cases --"
                    + " COMMAND.";

    @Parameters(index = "0", paramLabel = "DESIGN", description = "A .tools.json or an mcp-tool-spec.yml.")
    private Path design = Path.of("");

    @Parameters(index = "1..*", paramLabel = "COMMAND", description = "After --, what starts the server on stdio.")
    private List<String> command = new ArrayList<>();

    @Option(names = "--tools", paramLabel = "FILE", description = "The server's saved tools/list.")
    private @Nullable Path tools;

    @Option(
            names = "--source",
            paramLabel = "DIR",
            description = "The server's TypeScript, JavaScript, Python, Go or Java source. It is not run.")
    private @Nullable Path source;

    @Option(names = "--url", paramLabel = "URL", description = "The server's Streamable HTTP endpoint.")
    private @Nullable String url;

    @Option(
            names = "--header",
            paramLabel = "'NAME: VALUE'",
            parameterConsumer = HeaderReader.class,
            description = "With --url: send this too. Never stored or shown.")
    private List<String> headers = new ArrayList<>();

    @Option(names = "--cases", description = "Also run the plan's cases on COMMAND, against a stand-in for the API.")
    private boolean cases;

    @Option(names = "--strict", description = "With --cases: let the plan's finer rules fail the server too.")
    private boolean strict;

    @Option(
            names = "--trust-base-url",
            description = "With --cases: run them though the design has no read to go first.")
    private boolean trusted;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "How long the server has to list its tools, and for each case (default: ${DEFAULT-VALUE}).")
    private int timeout = ServedTools.DEFAULT_SECONDS;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    public static void main(String... args) {
        new gap_check().runAndExit(args);
    }

    @Override
    public Integer call() {
        checkUsage();
        DesignedTools designed = DesignedTools.read(root().resolve(design));
        if (cases) {
            return runCases(designed);
        }
        Gap gap = GapCheck.compare(designed, server());
        print(gap.toJson(), gap.text() + "\n" + ONLY_THE_LIST);
        return gap.ok() ? OK : FAULTS;
    }

    private int runCases(DesignedTools designed) {
        Outcome outcome = new CaseRunner(CaseFile.beside(root().resolve(design)), strict, trusted)
                .run(command, root(), Duration.ofSeconds(timeout));
        Gap gap = GapCheck.compare(designed, new ServedTools(outcome.tools(), List.of()));
        CaseReport report = outcome.report();
        boolean ok = gap.ok() && report.ok();
        print(
                gap.toJson().put("ok", ok).setAll(report.toJson()),
                report.text() + "\n" + (ok || !gap.ok() ? gap.text() : "The tool list matches."));
        return ok ? OK : FAULTS;
    }

    private ServedTools server() {
        if (tools != null) {
            return ServedTools.saved(root().resolve(tools));
        }
        if (source != null) {
            return ServedTools.source(root().resolve(source), progress());
        }
        if (url != null) {
            return ServedTools.reached(url, headers, Duration.ofSeconds(timeout));
        }
        refuseIfSafe("starting " + command.get(0));
        return ServedTools.running(command, root(), Duration.ofSeconds(timeout));
    }

    private void checkUsage() {
        String remedy = "Give one of --tools FILE, --source DIR, --url URL and -- COMMAND.";
        // A stray word must never be run as a program.
        List<String> args = spec.commandLine().getParseResult().originalArgs();
        if (!command.isEmpty() && (!args.contains("--") || args.size() - args.indexOf("--") <= command.size())) {
            throw new BadInput(command.get(0), "it follows the design with no option and no -- before it.", remedy);
        }
        long given = Stream.of(tools, source, url).filter(Objects::nonNull).count() + (command.isEmpty() ? 0 : 1);
        if (given != 1) {
            throw new BadInput("gap_check", given == 0 ? "no server is given." : "several servers are given.", remedy);
        }
        if (cases ? command.isEmpty() : strict || trusted) {
            throw new BadInput(
                    "gap_check",
                    "cases run only with --cases, on a server that it starts.",
                    "Give --cases -- COMMAND.");
        }
        if (url == null && !headers.isEmpty()) {
            throw new BadInput("--header", "it is sent only to a server at --url.", "Give --url, or leave it out.");
        }
        if (timeout < 1 || timeout > LONGEST_WAIT) {
            throw new BadInput(
                    "--timeout " + timeout, "it is out of range.", "Give 1 to " + LONGEST_WAIT + " seconds.");
        }
    }
}
