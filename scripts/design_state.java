//SOURCES topo/with-library.java

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import topo.base.BadInput;
import topo.base.cli.Script;
import topo.design.Workspace;
import topo.design.phase.Advance;
import topo.design.phase.Report;
import topo.design.phase.Resets;
import topo.source.SourceOptions;
import topo.state.State;
import topo.state.Status;

@Command(
        name = "design_state",
        description = "Read and change the design's state. Exit 1 if it is damaged, a recipe is faulty, or a phase has"
                + " work open.",
        footer = "  echo '{\"place\": {\"track_parcel\": [\"CAP-3..CAP-6\", \"GET /events*\"]}}' | design_state set")
final class design_state extends Script {
    /** What to do. */
    enum Verb {
        STATUS,
        SET,
        ADVANCE,
        RESET
    }

    @Parameters(
            paramLabel = "status|set|advance|reset",
            description = {
                "status: check the state and say where to resume.",
                "set: merge a JSON patch from stdin or --file.",
                "advance: go to the next phase if nothing is open.",
                "reset: after a rejection, drop the design and keep the capabilities."
            })
    private Verb verb = Verb.STATUS;

    @Option(names = "--name", paramLabel = "NAME", description = "status: warn if the design is another server's.")
    private @Nullable String name;

    @Option(names = "--file", paramLabel = "FILE", description = "set: read the patch from this file.")
    private @Nullable Path file;

    @Option(names = "--approved", description = "advance: the user has clearly approved the design.")
    private boolean approved;

    @Option(
            names = "--to",
            paramLabel = "STATUS",
            description = "advance: go on up to it. reset: go back to it, dropping nothing.")
    private @Nullable Status to;

    @Option(names = "--recover", description = "reset: replace a damaged state with the last good one.")
    private boolean recover;

    @Option(names = "--all", description = "reset: start again from the intake.")
    private boolean all;

    @Mixin
    private SourceOptions options = new SourceOptions();

    public static void main(String... args) {
        new design_state().runAndExit(args);
    }

    @Override
    public Integer call() {
        int ways = (recover ? 1 : 0) + (all ? 1 : 0);
        if (ways + (to == null ? 0 : 1) > 1
                || (ways > 0 && verb != Verb.RESET)
                || (approved && verb != Verb.ADVANCE)
                || (file != null && verb != Verb.SET)) {
            throw new BadInput("design_state", "these options do not go together.", "See design_state --help.");
        }
        Workspace workspace = new Workspace(root(), options, progress(), this::warn);
        Report report = switch (verb) {
            case STATUS -> Report.resuming(workspace, name);
            case SET -> Report.ofPatch(patch(file), workspace);
            case ADVANCE -> new Advance(workspace, approved).to(to);
            case RESET -> Report.of(reset(new Resets(workspace)), workspace, List.of());
        };
        print(report.toJson(), report.text());
        return report.isDamaged()
                        || ((verb == Verb.ADVANCE || verb == Verb.SET)
                                && !report.problems().isEmpty())
                ? FAULTS
                : OK;
    }

    private State reset(Resets resets) {
        if (to != null) {
            return resets.back(to);
        }
        return recover ? resets.recover() : all ? resets.restart() : resets.reject();
    }
}
