//SOURCES topo/java-options.java topo/base/package-info.java topo/base/cli/package-info.java
//SOURCES topo/base/text/package-info.java topo/state/package-info.java topo/design/coverage/package-info.java

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import topo.base.BadInput;
import topo.base.cli.Script;
import topo.design.coverage.Coverage;
import topo.state.State;
import topo.state.StateFile;

@Command(
        name = "coverage_check",
        description =
                "Check that each capability is in exactly one category, or excluded with a reason. " + "Exit 1 if not.",
        footer = "  coverage_check .mcp-topo-state.json")
final class coverage_check extends Script {
    /** So many ids of each fault keep every kind of fault on the first page. */
    private static final int IDS_SHOWN = 100;

    @Parameters(arity = "0..1", paramLabel = "STATE_FILE", description = "Default: .mcp-topo-state.json in DIR.")
    private @Nullable Path file;

    public static void main(String... args) {
        new coverage_check().runAndExit(args);
    }

    @Override
    public Integer call() {
        Path path = file == null ? root() : Files.exists(file) ? file : root().resolve(file);
        StateFile stateFile = file == null || Files.isDirectory(path) ? StateFile.in(path) : new StateFile(path);
        State state = stateFile.read();
        if (state.capabilities().isEmpty()) {
            throw new BadInput(stateFile.path(), "it lists no capabilities.", "Run list_capabilities first.");
        }
        Coverage coverage = new Coverage(state);
        print(coverage.toJson(), coverage.report(IDS_SHOWN));
        return coverage.isClean() ? OK : FAULTS;
    }
}
