package topo.design;

import java.io.File;
import java.util.Objects;
import java.util.Optional;
import topo.base.BadInput;
import topo.source.Snapshot;
import topo.state.State;
import topo.tools.Compiler;
import topo.tools.Toolset;

/** A project's design as it stands, approved or not. A review changes it while the preview runs. */
public final class CurrentDesign {
    private final Workspace workspace;
    private long stamp;

    public CurrentDesign(Workspace workspace) {
        this.workspace = workspace;
    }

    public Toolset load() {
        stamp = stamp();
        State state = workspace.read();
        if (!state.categories().isEmpty()) {
            Toolset surface = new Compiler(workspace.unchangedApi(state).survey(), state).compile();
            if (!surface.tools().isEmpty()) {
                return surface;
            }
        }
        throw new BadInput(
                workspace.file().path(),
                "it has no tools to serve yet; its status is " + state.status().label() + ".",
                "Place capabilities in categories with design_state set, or start from draft_design.");
    }

    /** The design, if its state or its API has been written since it was last read, and it can be served. */
    public Optional<Toolset> changed() {
        try {
            return stamp() == stamp ? Optional.empty() : Optional.of(load());
        } catch (BadInput e) {
            workspace.warn().accept("still serving the former design. " + e.getMessage());
            return Optional.empty();
        }
    }

    private long stamp() {
        File file = workspace.file().path().toFile();
        File api = workspace.root().resolve(Snapshot.FILE).toFile();
        return Objects.hash(file.lastModified(), file.length(), api.lastModified());
    }
}
