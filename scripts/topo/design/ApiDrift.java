package topo.design;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import topo.base.text.Prose;
import topo.design.Workspace.Loaded;
import topo.source.Snapshot;
import topo.state.Approval;
import topo.state.ApprovedApi;
import topo.state.State;
import topo.tools.References;

/**
 * How an API differs from the one that its design was approved against.
 *
 * @param changes what makes the approval void, by capability id or under {@link ApprovedApi#ACCESS}
 * @param caveat what the user should know although the approval stands; else empty
 */
public record ApiDrift(Map<String, List<String>> changes, String caveat) {
    public static final String REMEDY =
            "Run list_capabilities --refresh, mend what it names, and get the user's approval again.";

    public static final ApiDrift NONE = new ApiDrift(Map.of(), "");

    private static final int SHOWN = 5;

    /** A design that is not approved has none. */
    public static ApiDrift of(State state, Loaded api, Path root) {
        if (!Approval.holds(state)) {
            return NONE;
        }
        return ApprovedApi.in(state)
                .or(() -> Snapshot.previous(root).map(older -> summary(state, Loaded.of(api.source(), older), root)))
                .map(approved -> between(approved, summary(state, api, root)))
                .orElseGet(() -> new UnrecordedApproval(state, api, root).drift());
    }

    /** What an approval of this design would be given against. */
    public static ApprovedApi summary(State state, Loaded api, Path root) {
        Contracts contracts = new Contracts(api.survey().api());
        References references = new References(api.survey());
        Map<String, String> lines = new LinkedHashMap<>(Map.of(ApprovedApi.ACCESS, contracts.ofAccess()));
        state.placedCapabilities()
                .forEach(capability -> references
                        .find(capability.sourceRef())
                        .ifPresent(profile -> lines.put(capability.id(), contracts.of(profile.operation()))));
        return new ApprovedApi(Snapshot.checksum(api.document(), root), lines);
    }

    /** Where the source is the same, it is our reading that has changed, and that voids no approval. */
    public static ApiDrift between(ApprovedApi approved, ApprovedApi present) {
        Map<String, List<String>> changes = new LinkedHashMap<>();
        approved.contracts().forEach((id, older) -> {
            String newer = present.contracts().get(id);
            changes.put(id, newer == null ? List.of("removed") : Contracts.changes(older, newer));
        });
        changes.values().removeIf(List::isEmpty);
        boolean sameSource = approved.source().equals(present.source());
        if (changes.isEmpty()) {
            return sameSource
                    ? NONE
                    : caveat("the source has changed since the design was approved, but not what the design sends"
                            + " and receives, so descriptions at most differ. list_capabilities --refresh takes in any"
                            + " new endpoint.");
        }
        return sameSource
                ? caveat("the source is the one that was approved, but is now read differently: " + listed(changes))
                : new ApiDrift(changes, "");
    }

    /** Why the approval no longer holds. */
    public Optional<String> problem() {
        return changes.isEmpty()
                ? Optional.empty()
                : Optional.of("the API has changed since the design was approved: " + listed(changes));
    }

    static ApiDrift caveat(String text) {
        return new ApiDrift(Map.of(), text);
    }

    static String listed(Map<String, List<String>> changes) {
        List<String> each = changes.entrySet().stream()
                .map(change -> change.getKey() + " (" + Prose.some(change.getValue(), SHOWN) + ")")
                .toList();
        return Prose.oneLine(Prose.some(each, SHOWN)) + ".";
    }
}
