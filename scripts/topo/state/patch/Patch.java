package topo.state.patch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import topo.base.BadInput;
import topo.base.Json;
import topo.state.Approval;
import topo.state.ApprovedApi;
import topo.state.ServerName;
import topo.state.State;
import topo.state.schema.Integrity;

/**
 * A JSON merge patch (RFC 7386) with a few additions: categories and capabilities can be addressed by name and id,
 * a category's capabilities are selectors, and four keys are orders: place, exclude, unplace and feedback.
 */
public final class Patch {
    private static final Set<String> ORDERS = Set.of("place", "exclude", "unplace", "feedback");
    private static final String REVISION = "revision";

    private final State state;
    private final State before;
    private final List<String> faults = new ArrayList<>();
    private final Selectors selectors;

    private Patch(State state) {
        this.state = state;
        this.before = state.copy();
        this.selectors = new Selectors(state, faults);
    }

    /**
     * Reports every fault at once. After one, the state must not be stored.
     *
     * @param check further faults, from the state before and after; it is asked only of a well-formed state
     * @return a warning for each key that was kept although no script reads it
     */
    public static List<String> apply(JsonNode patch, State state, BiFunction<State, State, List<String>> check) {
        if (!patch.isObject()) {
            throw new BadInput("the patch", "it is no JSON object.", "Give an object of the keys to change.");
        }
        Patch work = new Patch(state);
        List<String> warnings = new ArrayList<>();
        work.merge(new TypedPatch(state, work.faults, warnings).checked(patch));
        work.check();
        if (Integrity.violations(state).isEmpty()) {
            work.faults.addAll(check.apply(work.before, state));
        }
        if (!work.faults.isEmpty()) {
            throw new BadInput(
                    "the patch",
                    "nothing was stored, because:\n- "
                            + String.join(
                                    "\n- ", work.faults.stream().distinct().toList()),
                    "Mend these and send the patch again.");
        }
        if (!Approval.digest(state).equals(Approval.digest(work.before))) {
            Approval.withdraw(state);
        }
        return warnings;
    }

    private void merge(JsonNode patch) {
        for (Map.Entry<String, JsonNode> field : patch.properties()) {
            String key = field.getKey();
            if (key.equals(State.CAPABILITIES) && field.getValue().isObject()) {
                mergeEach(key, "id", field.getValue());
            } else if (key.equals(State.CATEGORIES) && field.getValue().isObject()) {
                mergeEach(key, "name", field.getValue());
            } else if (!ORDERS.contains(key)) {
                // Half of an old answer and half of a new one would be neither.
                state.tree().remove(key.equals(State.ADVOCATE) ? List.of(key) : List.of());
                merge(state.tree(), key, field.getValue());
            }
        }
        if (patch.has(State.CATEGORIES)) {
            expandSelectors();
        }
        if (!Integrity.violations(state).isEmpty()) {
            return;
        }
        Placement placement = new Placement(state, selectors, faults);
        placement.unplace(patch.path("unplace"));
        placement.place(patch.path("place"));
        placement.exclude(patch.path("exclude"));
        placement.carrySettings(before);
        if (patch.has("feedback")) {
            addFeedback(patch.path("feedback"));
        }
        countRevisions();
    }

    private static void merge(ObjectNode target, String key, JsonNode value) {
        if (key.equals("example") && value.isObject()) {
            mergeExample(target.get(key) instanceof ObjectNode example ? example : target.putObject(key), value);
        } else if (value.isObject()) {
            ObjectNode inner = target.get(key) instanceof ObjectNode object ? object : target.putObject(key);
            value.properties().forEach(field -> merge(inner, field.getKey(), field.getValue()));
        } else {
            replace(target, key, value);
        }
    }

    /** An example's arguments and each of its replies are data: they replace the old ones whole, nulls and all. */
    private static void mergeExample(ObjectNode example, JsonNode patch) {
        patch.forEachEntry((key, value) -> {
            if (key.equals("replies") && value.isObject()) {
                ObjectNode replies = example.get(key) instanceof ObjectNode known ? known : example.putObject(key);
                value.forEachEntry((step, reply) -> replace(replies, step, reply));
            } else {
                replace(example, key, value);
            }
        });
    }

    private static void replace(ObjectNode target, String key, JsonNode value) {
        if (value.isNull()) {
            target.remove(key);
        } else {
            target.set(key, value.deepCopy());
        }
    }

    /** Merges into the items of a list by their key. Null removes one, and a new name makes a category. */
    private void mergeEach(String list, String key, JsonNode patches) {
        ArrayNode items = state.list(list);
        for (Map.Entry<String, JsonNode> patch : patches.properties()) {
            ObjectNode known = named(items, key, patch.getKey());
            if (known == null && (key.equals("id") || patch.getValue().isNull())) {
                faults.add(list + " has no " + patch.getKey());
            } else if (patch.getValue().isNull()) {
                items.removeIf(item -> item.path(key).asText("").equals(patch.getKey()));
            } else if (patch.getValue().isObject()) {
                ObjectNode item = known == null ? items.addObject().put(key, patch.getKey()) : known;
                patch.getValue().properties().forEach(field -> merge(item, field.getKey(), field.getValue()));
            } else {
                faults.add(list + "." + patch.getKey() + " must be an object of the fields to change, or null");
            }
        }
    }

    static @Nullable ObjectNode named(JsonNode items, String key, String name) {
        return items.valueStream()
                .filter(item -> item.isObject() && item.path(key).asText("").equals(name))
                .map(ObjectNode.class::cast)
                .findFirst()
                .orElse(null);
    }

    private void expandSelectors() {
        for (JsonNode item : state.items(State.CATEGORIES)) {
            if (item instanceof ObjectNode category
                    && !before.items(State.CATEGORIES).contains(item)) {
                JsonNode listed = category.has(State.CAPABILITIES) ? category.get(State.CAPABILITIES) : Json.array();
                category.set(State.CAPABILITIES, Json.array(selectors.expand(listed)));
            }
        }
    }

    private void addFeedback(JsonNode feedback) {
        if (feedback instanceof ObjectNode entry
                && !entry.path("feedback").asText("").isBlank()) {
            ArrayNode history = state.list(State.FEEDBACK);
            history.addObject().put(REVISION, history.size()).setAll(entry);
        } else {
            faults.add("feedback is {\"feedback\": \"what the user said\", \"changes_made\": \"what changed\"}");
        }
    }

    private void countRevisions() {
        for (JsonNode item : state.items(State.CATEGORIES)) {
            ObjectNode category = (ObjectNode) item;
            ObjectNode old = named(
                    before.tree().path(State.CATEGORIES),
                    "name",
                    item.path("name").asText(""));
            if (old == null) {
                category.put(REVISION, category.path(REVISION).asInt(1));
            } else if (!old.equals(category) && old.path(REVISION).equals(category.path(REVISION))) {
                category.put(REVISION, old.path(REVISION).asInt(1) + 1);
            }
        }
    }

    private void check() {
        if (!state.statedStatus().equals(before.statedStatus())) {
            faults.add("status changes only through design_state advance and reset");
        }
        if (!Approval.given(state).equals(Approval.given(before))
                || !state.tree().path(ApprovedApi.KEY).equals(before.tree().path(ApprovedApi.KEY))) {
            faults.add("approval is given only through design_state advance --approved");
        }
        if (!state.source().equals(before.source())
                && !before.capabilities().isEmpty()
                && !before.source().isEmpty()) {
            faults.add("the capabilities are those of " + before.source()
                    + "; move to another source with list_capabilities SOURCE --refresh");
        }
        if (!state.serverName().equals(before.serverName())) {
            ServerName.checked(state.serverName());
        }
        JsonNode server = state.tree().path(State.SERVER);
        if (!server.isObject()
                && !server.isMissingNode()
                && !server.equals(before.tree().path(State.SERVER))) {
            faults.add("server is an object of the server's settings; its name goes in server_name");
        }
        Set<String> names = new HashSet<>();
        state.categories().stream()
                .filter(category -> !names.add(category.name()))
                .forEach(category -> faults.add("two categories are named " + category.name()));
        faults.addAll(Integrity.violations(state));
        if (Integrity.lacks(before, before.status()).isEmpty()) {
            faults.addAll(Integrity.lacks(state, state.status()));
        }
    }
}
