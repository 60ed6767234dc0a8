package topo.design;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import topo.api.ApiDocument;
import topo.api.reader.ApiReader;
import topo.api.survey.Survey;
import topo.base.BadInput;
import topo.source.Amendments;
import topo.source.Snapshot;
import topo.source.SourceOptions;
import topo.source.Sources;
import topo.state.Approval;
import topo.state.ApprovedApi;
import topo.state.State;
import topo.state.StateFile;
import topo.state.StateLock;
import topo.state.schema.Integrity;

/** One project's state and API. */
public record Workspace(Path root, SourceOptions options, Consumer<String> progress, Consumer<String> warn) {

    /** An API as it was read. */
    public record Loaded(String source, ApiDocument document, Survey survey) {
        public static Loaded of(String source, ApiDocument document) {
            return new Loaded(source, document, Survey.of(ApiReader.read(document.openapi())));
        }

        /** Records in the state what kind of source this is, and its size. */
        public void describeIn(State state) {
            String type = Sources.isRemote(source) || document.kind().equals("docs") ? "url" : document.kind();
            state.setSource(type, source, survey.profiles().size());
        }
    }

    public StateFile file() {
        return StateFile.in(root);
    }

    /** Refuses a state that breaks the schema. */
    public State read() {
        State state = file().read();
        List<String> violations = Integrity.violations(state);
        if (!violations.isEmpty()) {
            throw new BadInput(file().path(), "it is damaged:\n- " + String.join("\n- ", violations), StateFile.MEND);
        }
        return state;
    }

    public State readOrStart() {
        return file().exists() ? read() : State.empty();
    }

    /** Reads the state, lets it be changed, and writes it if it was, with no other script in between. */
    public <T> T change(Function<State, T> change) {
        return StateLock.holding(root, () -> {
            State state = readOrStart();
            State before = state.copy();
            T result = change.apply(state);
            if (!state.equals(before)) {
                file().write(state);
            }
            return result;
        });
    }

    /** The API of a design. It warns if that is not the API that the design was approved against. */
    public Loaded api(State state) {
        Loaded api = load(state);
        drift(state, api).problem().ifPresent(problem -> warn.accept(problem + " " + ApiDrift.REMEDY));
        return api;
    }

    /** The same for whatever builds or runs the tools, which must not pass for approved ones: it refuses. */
    public Loaded unchangedApi(State state) {
        Loaded api = load(state);
        drift(state, api).problem().ifPresent(problem -> {
            throw new BadInput(file().path(), problem, ApiDrift.REMEDY);
        });
        return api;
    }

    /** Why an approval no longer holds, as far as that can be told without the network. */
    public Optional<String> outdatedApproval(State state) {
        boolean atHand = !Sources.isRemote(state.source()) || Files.exists(root.resolve(Snapshot.FILE));
        try {
            return Approval.holds(state) && atHand ? drift(state, load(state)).problem() : Optional.empty();
        } catch (BadInput unreadable) {
            warn.accept("the approval cannot be checked against the API. " + unreadable.getMessage());
            return Optional.empty();
        }
    }

    /** Stores the user's approval of the design, with this API under it. */
    public void approve(State state, Loaded api) {
        Approval.give(state);
        ApiDrift.summary(state, api, root).putIn(state);
    }

    private ApiDrift drift(State state, Loaded api) {
        ApiDrift drift = ApiDrift.of(state, api, root);
        if (!drift.caveat().isEmpty()) {
            warn.accept(drift.caveat());
        }
        return drift;
    }

    /** From the stored copy if there is one. Before a design, it is what fetch_spec stored. */
    private Loaded load(State state) {
        ApiDocument document = state.source().isBlank()
                ? Snapshot.stored(root).orElseThrow(this::noSource)
                : predatesCorrections(state)
                        ? Sources.uncorrected(state.source(), root, options, progress)
                        : Snapshot.load(state.source(), root, options, progress, false);
        document.warnings().stream()
                .filter(warning -> warning.contains("--refresh") || warning.startsWith(Amendments.MISFIT))
                .forEach(warn);
        return Loaded.of(state.source().isBlank() ? Snapshot.source(document) : sourceOf(state), document);
    }

    /** The first release designed without an audit's corrections, so a clone that applied them would lose approval. */
    private boolean predatesCorrections(State state) {
        return Approval.holds(state) && ApprovedApi.in(state).isEmpty() && !Files.exists(root.resolve(Snapshot.FILE));
    }

    /** The API of a design, from its source. */
    public Loaded reread(State state) {
        if (state.source().isBlank()) {
            throw noSource();
        }
        ApiDocument document = Snapshot.load(state.source(), root, options, progress, true);
        Snapshot.news(document, root).forEach(warn);
        return Loaded.of(sourceOf(state), document);
    }

    /** The API at a source as the user typed it. */
    public Loaded open(String typed, boolean fresh) {
        ApiDocument document = Snapshot.load(Sources.find(typed, root), root, options, progress, fresh);
        Snapshot.news(document, root).forEach(warn);
        return Loaded.of(Sources.locate(typed, root), document);
    }

    public void keep(Loaded api) {
        Snapshot.save(root, api.source(), api.document());
    }

    /** A source in the form that the state keeps. */
    public String locate(String typed) {
        return Sources.locate(typed, root);
    }

    /** What to keep of a source that a patch names. A path that leads there from the root stays as it was typed. */
    public String storedForm(String typed, State state) {
        boolean fromRoot =
                !Sources.isRemote(typed) && !Path.of(typed).isAbsolute() && Files.exists(root.resolve(typed));
        if (fromRoot || (typed.equals(state.source()) && !Sources.isRemote(typed))) {
            return typed;
        }
        return locate(typed);
    }

    /** The state's source in that form, however it was typed there. */
    public String sourceOf(State state) {
        String source = state.source();
        return source.isBlank()
                ? ""
                : locate(
                        Sources.isRemote(source) ? source : root.resolve(source).toString());
    }

    private BadInput noSource() {
        return new BadInput(
                file().path(), "no design here names a source.", "Give a SOURCE, or the project's root with --dir.");
    }
}
