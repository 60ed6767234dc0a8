package topo.design.scope;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import topo.base.BadInput;
import topo.base.text.Prose;
import topo.design.Workspace;
import topo.design.Workspace.Loaded;
import topo.source.Snapshot;
import topo.source.Sources;
import topo.state.Ids;
import topo.state.State;
import topo.state.StateLock;

/**
 * The work of {@code list_capabilities} on one project.
 *
 * @param typed the source as the user gave it; null for the design's own
 */
public record Inventory(Workspace workspace, @Nullable String typed) {
    private static final int RANGES_SHOWN = 20;

    /** An API with its ids, and the state that they agree with. */
    public record Numbered(State state, Numbering numbering) {}

    /** For looking only. A source that is not the design's is numbered by itself. */
    public Numbered look() {
        State state = workspace.readOrStart();
        Loaded api = load(state);
        State own = isOwn(state) ? state : State.empty();
        return new Numbered(own, Numbering.of(api.survey(), own, workspace.root()));
    }

    /** Stores a scope if one is given or none is stored, and lists it; of an inclusion, only what is new. */
    public Listing store(List<String> domains, boolean all, List<String> included) {
        State present = workspace.readOrStart();
        boolean selects = all || !domains.isEmpty();
        if (!isOwn(present) && !present.categories().isEmpty()) {
            throw new BadInput(
                    String.valueOf(typed),
                    "the design here is of " + present.source() + ".",
                    "Add --refresh if this is a new version of that API; else use another --dir, or design_state reset"
                            + " --all.");
        }
        warnIfAmended(present);
        if (isOwn(present)
                && !selects
                && included.isEmpty()
                && !present.capabilities().isEmpty()) {
            return Listing.of(present);
        }
        Loaded api = load(present);
        if (typed == null) {
            api.document().incomplete().ifPresent(workspace.warn());
        }
        api.survey().within(domains);
        return workspace.change(state -> {
            if (!isOwn(state)) {
                state.scope().clear();
            }
            Numbering numbering = Numbering.of(api.survey(), state, workspace.root());
            Scope scope = new Scope(state, numbering);
            if (selects
                    || (state.capabilities().isEmpty()
                            && (included.isEmpty()
                                    || !state.scope().selectedDomains().isEmpty()))) {
                List<String> every = all ? List.copyOf(api.survey().byDomain().keySet()) : domains;
                scope.select(selects ? every : state.scope().selectedDomains());
            }
            Set<String> known = selects ? Set.of() : present.capabilitiesById().keySet();
            scope.include(included);
            warnOfDropped(present, state);
            api.describeIn(state);
            workspace.keep(api);
            numbering.save(workspace.root());
            return Listing.of(
                    state.capabilities().stream()
                            .filter(one -> !known.contains(one.id()) || included.isEmpty())
                            .toList(),
                    state);
        });
    }

    public Refresh refresh() {
        State present = workspace.read();
        if (present.capabilities().isEmpty()) {
            throw new BadInput("--refresh", "no capabilities are stored yet.", "Run list_capabilities without it.");
        }
        Loaded api = typed == null ? workspace.reread(present) : workspace.open(typed, true);
        return StateLock.holding(workspace.root(), () -> {
            State state = workspace.read();
            Refresh refresh = new Refresh(state, api, workspace.root());
            workspace.file().write(state);
            refresh.finish(workspace.root());
            return refresh;
        });
    }

    private void warnOfDropped(State before, State after) {
        List<String> dropped =
                new ArrayList<>(isOwn(before) ? before.capabilitiesById().keySet() : Set.of());
        dropped.removeAll(after.capabilitiesById().keySet());
        if (!dropped.isEmpty()) {
            workspace
                    .warn()
                    .accept("the new scope replaces the former, and leaves out "
                            + Prose.some(Ids.ranges(dropped), RANGES_SHOWN) + ". Bring any back with --include.");
        }
    }

    private void warnIfAmended(State present) {
        if (isOwn(present) && !present.capabilities().isEmpty() && Snapshot.isNewlyAmended(workspace.root())) {
            workspace
                    .warn()
                    .accept("the API was amended after its capabilities were stored, so their paths may be"
                            + " out of date. Run list_capabilities --refresh.");
        }
    }

    private Loaded load(State state) {
        if (typed == null) {
            return workspace.api(state);
        }
        return workspace.open(
                typed,
                !Sources.isRemote(typed) && !(isOwn(state) && workspace.file().exists()));
    }

    private boolean isOwn(State state) {
        return typed == null || workspace.locate(typed).equals(workspace.sourceOf(state));
    }
}
