package topo.state.patch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import topo.base.Json;
import topo.state.Category;
import topo.state.State;

/** The patch keys that move capabilities. Each takes a capability out of wherever it was. */
record Placement(State state, Selectors selectors, List<String> faults) {

    /** {@code {"category": [selectors]}}. */
    void place(JsonNode moves) {
        if (!moves.isMissingNode() && !moves.isObject()) {
            faults.add("place is an object: {\"category_name\": [selectors]}");
        }
        for (Map.Entry<String, JsonNode> move : moves.properties()) {
            ObjectNode home = Patch.named(state.list(State.CATEGORIES), "name", move.getKey());
            if (home == null) {
                faults.add("place: there is no category " + move.getKey() + "; there are: "
                        + String.join(
                                ", ",
                                state.categories().stream().map(Category::name).toList()));
                continue;
            }
            List<String> ids = existing(selectors.expand(move.getValue()));
            lift(ids);
            ArrayNode held =
                    home.path(State.CAPABILITIES) instanceof ArrayNode list ? list : home.putArray(State.CAPABILITIES);
            ids.forEach(held::add);
        }
    }

    /** {@code [{"capabilities": [selectors], "reason": "..."}]}, in order, so that the last can say unplaced. */
    void exclude(JsonNode groups) {
        for (JsonNode group : groups.isArray() || groups.isMissingNode() ? groups : List.of(groups)) {
            String reason = group.path("reason").asText("");
            if (reason.isBlank()) {
                faults.add("exclude is a list of {\"capabilities\": [selectors], \"reason\": \"why\"}, each with a"
                        + " reason");
                continue;
            }
            List<String> ids = existing(selectors.expand(group.path(group.has("id") ? "id" : State.CAPABILITIES)));
            lift(ids);
            ids.forEach(
                    id -> state.list(State.EXCLUSIONS).addObject().put("id", id).put("reason", reason));
        }
    }

    void unplace(JsonNode selected) {
        if (!selected.isMissingNode()) {
            lift(selectors.expand(selected));
        }
    }

    /** An action's settings follow its capability to another category, unless it has new ones there. */
    void carrySettings(State before) {
        for (JsonNode old : before.items(State.CATEGORIES)) {
            for (Map.Entry<String, JsonNode> settings :
                    old.path("tool").path("actions").properties()) {
                String id = settings.getKey();
                List<JsonNode> homes = state.items(State.CATEGORIES).stream()
                        .filter(category ->
                                Json.texts(category.path(State.CAPABILITIES)).contains(id))
                        .toList();
                if (Json.texts(old.path(State.CAPABILITIES)).contains(id)
                        && homes.size() == 1
                        && !homes.get(0).path("name").equals(old.path("name"))) {
                    state.tree()
                            .path(State.CATEGORIES)
                            .valueStream()
                            .filter(category -> !category.equals(homes.get(0)))
                            .forEach(category -> {
                                if (category.path("tool").path("actions") instanceof ObjectNode actions) {
                                    actions.remove(id);
                                }
                            });
                    homes.get(0)
                            .withObjectProperty("tool")
                            .withObjectProperty("actions")
                            .putIfAbsent(id, settings.getValue());
                }
            }
        }
    }

    private List<String> existing(List<String> ids) {
        Set<String> known = state.capabilitiesById().keySet();
        ids.stream()
                .filter(id -> !known.contains(id))
                .forEach(id -> faults.add(id + " is not in scope; add it with list_capabilities --include " + id));
        return ids.stream().distinct().toList();
    }

    /** Takes the ids out of every category and of the exclusions. */
    private void lift(List<String> ids) {
        Set<String> lifted = new HashSet<>(ids);

        for (JsonNode category : state.items(State.CATEGORIES)) {
            if (category.path(State.CAPABILITIES) instanceof ArrayNode held) {
                held.removeIf(id -> lifted.contains(id.asText("")));
            }
        }
        if (state.tree().path(State.EXCLUSIONS) instanceof ArrayNode exclusions) {
            exclusions.removeIf(
                    exclusion -> lifted.contains(exclusion.path("id").asText("")));
        }
    }
}
