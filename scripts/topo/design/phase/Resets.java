package topo.design.phase;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import topo.base.BadInput;
import topo.base.TextFiles;
import topo.design.Workspace;
import topo.state.Approval;
import topo.state.State;
import topo.state.StateFile;
import topo.state.StateLock;
import topo.state.Status;
import topo.state.schema.Integrity;

/** The ways back. Each one that discards something leaves the former state in {@value #BACKUP}. */
public record Resets(Workspace workspace) {
    public static final String BACKUP = ".mcp-topo/state.replaced.json";

    /** After a rejection: the hypothesis goes; the intake, the capabilities and the feedback stay. */
    public State reject() {
        workspace.read();
        return workspace.change(state -> {
            backUp();
            Approval.withdraw(state);
            state.dropDesign();
            if (state.status().isAfter(Status.ANALYZING)) {
                state.moveTo(Status.ANALYZING);
            }
            return state;
        });
    }

    /** To an earlier phase, with everything but the approval kept. */
    public State back(Status status) {
        workspace.read();
        return workspace.change(state -> {
            if (status.isAfter(state.status())) {
                throw new BadInput(
                        "--to " + status.label(), "the design has not got there.", "Go on with design_state advance.");
            }
            if (!status.isAfter(Status.REVIEWING)) {
                Approval.withdraw(state);
            }
            state.moveTo(status);
            return state;
        });
    }

    public State restart() {
        return replaceWith(State.empty());
    }

    /** The last good copy; without one, the file itself at the last phase that it has the fields for. */
    public State recover() {
        StateFile file = workspace.file();
        Optional<State> present = readable(file);
        if (present.filter(state -> Integrity.problems(state).isEmpty()).isPresent()) {
            return present.get();
        }
        return replaceWith(readable(file.goodCopy())
                .filter(copy -> Integrity.problems(copy).isEmpty())
                .or(() -> present.map(Resets::lowered)
                        .filter(state -> Integrity.problems(state).isEmpty()))
                .orElseThrow(() -> new BadInput(
                        file.path(),
                        "there is no good copy to recover, and the file cannot be used as it is.",
                        "Mend what design_state status names, or start again with design_state reset --all.")));
    }

    /** Keeps the present state whole, or as the bytes that it is if it cannot be read. */
    public void backUp() {
        Path backup = workspace.root().resolve(BACKUP);
        StateFile file = workspace.file();
        Optional<State> whole = readable(file);
        try {
            if (whole.isPresent()) {
                new StateFile(backup).writeWhole(whole.get());
            } else if (Files.isRegularFile(file.path())) {
                Files.createDirectories(workspace.root().resolve(".mcp-topo"));
                Files.copy(file.path(), backup, StandardCopyOption.REPLACE_EXISTING);
            }
        } catch (IOException e) {
            throw TextFiles.unwritable(backup, e);
        }
    }

    private State replaceWith(State state) {
        return StateLock.holding(workspace.root(), () -> {
            backUp();
            workspace.file().write(state);
            return state;
        });
    }

    /** A status that is no status gives no right to more than the design phase. */
    private static State lowered(State state) {
        Status stated = Status.named(state.statedStatus()).orElse(Status.HYPOTHESIZING);
        for (Status status : Status.values()) {
            if (!status.isAfter(stated) && Integrity.lacks(state, status).isEmpty()) {
                state.moveTo(status);
            }
        }
        return state;
    }

    private static Optional<State> readable(StateFile file) {
        try {
            return Optional.of(file.read());
        } catch (BadInput damaged) {
            return Optional.empty();
        }
    }
}
