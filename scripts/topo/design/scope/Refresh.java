package topo.design.scope;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import topo.api.Operation;
import topo.api.survey.Profile;
import topo.api.survey.Survey;
import topo.base.Json;
import topo.base.text.Names;
import topo.base.text.Prose;
import topo.design.ApiDrift;
import topo.design.Contracts;
import topo.design.Workspace.Loaded;
import topo.source.Snapshot;
import topo.state.Approval;
import topo.state.ApprovedApi;
import topo.state.Capability;
import topo.state.Category;
import topo.state.State;
import topo.tools.Compiler;

/** Moves a design to a new version of its API. Ids and categories stay; what that leaves open, coverage reports. */
public final class Refresh {
    private final State state;
    private final List<Entry> added = new ArrayList<>();
    private final List<Entry> removed = new ArrayList<>();
    private final List<Entry> changed = new ArrayList<>();
    private final List<String> accessChanges = new ArrayList<>();
    private final boolean compared;
    private final String caveat;

    private record Entry(String id, String ref, List<String> changes) {}

    /** Changes the state, and stores the new version beside the old one. Call {@link #finish} once it is written. */
    public Refresh(State state, Loaded newer, Path root) {
        this.state = state;
        Optional<Loaded> loaded = Snapshot.previous(root)
                .or(() -> Snapshot.stored(root))
                .map(document -> Loaded.of(state.source(), document));
        Optional<Survey> older = loaded.map(Loaded::survey);
        Optional<ApprovedApi> baseline =
                ApprovedApi.in(state).or(() -> loaded.map(api -> ApiDrift.summary(state, api, root)));
        // Asked before the state changes, since the signs of an older API are in it.
        ApiDrift signs =
                ApprovedApi.in(state).isPresent() ? ApiDrift.NONE : ApiDrift.of(state, loaded.orElse(newer), root);
        compared = older.isPresent();
        Numbering before = Numbering.of(older.orElse(newer.survey()), state, root);
        Numbering after = before.carriedTo(newer.survey(), renamed(before.survey(), newer.survey()));
        Set<String> domains = domainsInScope(before);
        update(before, after);
        Set<String> held = state.capabilitiesById().keySet();
        for (Profile profile : newer.survey().profiles()) {
            String id = after.id(profile);
            boolean isNew =
                    !held.contains(id) && (!compared || before.profile(id).isEmpty());
            if (isNew && (state.scope().selectedDomains().isEmpty() || domains.contains(profile.domain()))) {
                added.add(new Entry(id, profile.ref(), List.of()));
            }
        }
        new Scope(state, after).include(added.stream().map(Entry::id).toList());
        newer.describeIn(state);
        if (state.scope().hasDomains() || !state.scope().selectedDomains().isEmpty()) {
            Scope.listDomains(state, newer.survey());
        }
        ApprovedApi present = ApiDrift.summary(state, newer, root);
        ApiDrift drift = baseline.map(old -> ApiDrift.between(old, present)).orElse(signs);
        Stream.of(drift, signs).forEach(one -> one.changes().forEach(this::addChange));
        caveat = signs.caveat();
        boolean drifted = !drift.changes().isEmpty() || !signs.changes().isEmpty();
        if (drifted) {
            state.outdatePlan();
        }
        if (drifted
                || !added.isEmpty()
                || !Approval.holds(state)
                || !toolsWith(removed).isEmpty()) {
            Approval.withdraw(state);
        } else {
            present.putIn(state);
        }
        after.save(root);
        Snapshot.export(root, newer.source(), newer.document(), Path.of(Snapshot.FILE));
    }

    public void finish(Path root) {
        Snapshot.dropPrevious(root);
    }

    public ObjectNode toJson() {
        ObjectNode json = Json.object();
        json.set("added", toJson(added));
        json.set("removed", toJson(removed));
        json.set("changed", toJson(changed));
        json.set("access_changes", Json.array(accessChanges));
        return json.set("affected_tools", Json.array(affectedTools()));
    }

    public String report() {
        List<String> lines = new ArrayList<>();
        lines.add("In scope: " + added.size() + " added, " + removed.size() + " removed, " + changed.size()
                + " changed. Every other id is as it was. The status is "
                + state.status().label() + ".");
        if (!compared) {
            lines.add("No earlier copy of the API was stored, so changes within an operation cannot be told, except"
                    + " against an approval.");
        }
        if (!caveat.isEmpty()) {
            lines.add(Names.capitalized(caveat));
        }
        if (!accessChanges.isEmpty()) {
            lines.add("For every call: " + String.join(", ", accessChanges) + ".");
        }
        lines.add("Tools affected: " + (affectedTools().isEmpty() ? "none" : String.join(", ", affectedTools())));
        added.forEach(entry -> lines.add("ADDED " + line(entry)));
        removed.forEach(entry -> lines.add("REMOVED " + line(entry)));
        changed.forEach(entry -> lines.add("CHANGED " + line(entry) + ": " + Prose.some(entry.changes(), 4)));
        return String.join("\n", lines);
    }

    /** Adds a difference from the approved API, unless the comparison with the stored copy has found it. */
    private void addChange(String id, List<String> changes) {
        Capability capability = state.capabilitiesById().get(id);
        if (id.equals(ApprovedApi.ACCESS)) {
            changes.stream().filter(one -> !accessChanges.contains(one)).forEach(accessChanges::add);
        } else if (capability != null
                && changed.stream().noneMatch(entry -> entry.id().equals(id))) {
            changed.add(new Entry(id, capability.sourceRef(), changes));
        }
    }

    private void update(Numbering before, Numbering after) {
        Contracts older = new Contracts(before.survey().api());
        Contracts newer = new Contracts(after.survey().api());
        for (Capability stored : state.capabilities()) {
            Profile now = after.profile(stored.id()).orElse(null);
            Profile then = before.profile(stored.id()).orElse(null);
            if (now == null) {
                removed.add(new Entry(stored.id(), stored.sourceRef(), List.of()));
                state.scope().remove(stored.id());
                continue;
            }
            Profile old = then == null ? now : then;
            List<String> differences = then == null || !compared
                    ? List.of()
                    : Contracts.changes(older.of(then.operation()), newer.of(now.operation()));
            if (!differences.isEmpty()) {
                changed.add(new Entry(stored.id(), now.ref(), differences));
            }
            state.scope().update((then == null ? after : before).capability(old), after.capability(now));
        }
    }

    /** The selected domains, and where they are named otherwise, the domains of the capabilities stored under them. */
    private Set<String> domainsInScope(Numbering before) {
        Set<String> domains = new HashSet<>(state.scope().selectedDomains());
        for (Capability capability : state.capabilities()) {
            before.profile(capability.id())
                    .filter(profile -> state.scope().selectedDomains().stream()
                            .anyMatch(name -> name.equalsIgnoreCase(capability.domain())
                                    || profile.operation().tags().contains(name)))
                    .ifPresent(profile -> domains.add(profile.domain()));
        }
        return domains;
    }

    /** An operation that is gone lives on in a new one with its place, its path's shape, or else its operation id. */
    private static Map<String, String> renamed(Survey older, Survey newer) {
        Map<String, String> renamed = prefixed(older, newer);
        List<Function<Operation, String>> keys = List.of(operation -> Survey.anonymous(operation.ref()), Operation::id);
        for (Function<Operation, String> key : keys) {
            Map<String, List<Operation>> arrivals = onlyIn(newer, older)
                    .filter(operation -> !renamed.containsValue(operation.ref()))
                    .collect(Collectors.groupingBy(key));
            onlyIn(older, newer)
                    .filter(operation -> !renamed.containsKey(operation.ref()))
                    .collect(Collectors.groupingBy(key))
                    .forEach((shared, gone) -> {
                        List<Operation> come = arrivals.getOrDefault(shared, List.of());
                        if (!shared.isEmpty() && gone.size() == 1 && come.size() == 1) {
                            renamed.put(gone.get(0).ref(), come.get(0).ref());
                        }
                    });
        }
        return renamed;
    }

    /** Those that stand where they stood in the code or on the page, and whose paths start otherwise now. */
    private static Map<String, String> prefixed(Survey older, Survey newer) {
        Map<String, String> renamed = new HashMap<>();
        List<Operation> arrivals = onlyInFile(newer, older);
        for (Operation gone : onlyInFile(older, newer).stream()
                .sorted(Comparator.comparing(one -> -one.path().length()))
                .toList()) {
            String end = gone.path().replaceFirst("/$", "");
            arrivals.stream()
                    .filter(come ->
                            come.method().equals(gone.method()) && come.place().equals(gone.place()))
                    .filter(come -> !renamed.containsValue(come.ref()))
                    .filter(come -> come.path().equals("/")
                            || come.path()
                                    .replaceFirst("/$", "")
                                    .endsWith(end.substring(Math.max(0, end.lastIndexOf('/')))))
                    .min(Comparator.comparing((Operation come) -> !come.path().endsWith(gone.path()))
                            .thenComparing(come -> come.path().length()))
                    .ifPresent(come -> renamed.put(gone.ref(), come.ref()));
        }
        return renamed;
    }

    /** By file, since a path that one file's route has left may go to another file's. */
    private static List<Operation> onlyInFile(Survey one, Survey other) {
        Function<Operation, String> key =
                operation -> operation.ref() + operation.place().replaceFirst("[:#][^/]*$", "");
        Set<String> known = other.api().operations().stream().map(key).collect(Collectors.toSet());
        return one.api().operations().stream()
                .filter(operation -> operation.isHttp() && !operation.place().isEmpty())
                .filter(operation -> !known.contains(key.apply(operation)))
                .toList();
    }

    private static Stream<Operation> onlyIn(Survey one, Survey other) {
        Set<String> refs = other.profiles().stream().map(Profile::ref).collect(Collectors.toSet());
        return one.api().operations().stream().filter(operation -> !refs.contains(operation.ref()));
    }

    private List<String> affectedTools() {
        return toolsWith(Stream.concat(removed.stream(), changed.stream()).toList());
    }

    private List<String> toolsWith(List<Entry> entries) {
        Set<String> touched = entries.stream().map(Entry::id).collect(Collectors.toSet());
        return state.categories().stream()
                .filter(category -> category.capabilities().stream().anyMatch(touched::contains))
                .map(Category::name)
                .map(Compiler::toolName)
                .toList();
    }

    private static String line(Entry entry) {
        return Prose.oneLine(entry.id() + " " + entry.ref());
    }

    private static ArrayNode toJson(List<Entry> entries) {
        ArrayNode list = Json.array();
        for (Entry entry : entries) {
            ObjectNode item = list.addObject().put("id", entry.id()).put("source_ref", entry.ref());
            if (!entry.changes().isEmpty()) {
                item.set("changes", Json.array(entry.changes()));
            }
        }
        return list;
    }
}
