package topo.state.patch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import topo.base.Json;
import topo.base.text.Spelling;
import topo.state.Ids;
import topo.state.State;
import topo.state.schema.UnknownKey;

/** Looks a patch over for slips of typing: mends an id such as {@code cap-3}, and refuses a misspelt key. */
record TypedPatch(State state, List<String> faults, List<String> warnings) {
    private static final Set<String> KEYED_BY_ID = Set.of(State.CAPABILITIES, "actions", "answers");
    private static final Set<String> HOLD_AN_ID = Set.of("id", "capability_id", "call", "from");
    /** What stands under these is the API's or the user's, and is never an id of ours. */
    private static final Set<String> DATA =
            Set.of("example", "examples", "with", "value", "default", "schema", "properties", "enum");
    /** No patch means one of these, so {@code version} is no slip for {@code format_version}. */
    private static final Set<String> OF_SCRIPTS = Set.of(
            "format_version",
            "started",
            "last_updated",
            "capabilities_file",
            "approved_design",
            "approved_api",
            "draft");

    JsonNode checked(JsonNode typed) {
        ObjectNode patch = (ObjectNode) withIds(typed, "");
        List<UnknownKey> stored = UnknownKey.in(state);
        UnknownKey.inPatch(listed(patch)).stream()
                .filter(key -> stored.stream().noneMatch(old -> old.place().equals(key.place())))
                .forEach(this::judge);
        return patch;
    }

    private void judge(UnknownKey unknown) {
        if (unknown.key().matches("(x[-_]|_).*")) {
            return;
        }
        Optional<String> near = Spelling.nearest(
                unknown.key(),
                unknown.known().stream()
                        .filter(key -> !OF_SCRIPTS.contains(key))
                        .toList());
        String guess =
                near.or(unknown::below).map(key -> " Did you mean " + key + "?").orElse("");
        if (near.isPresent() || (unknown.below().isPresent() && !unknown.path().isEmpty())) {
            faults.add(unknown.place() + " is no known key." + guess + " (A key of your own can start with x_.)");
        } else {
            warnings.add(unknown.place() + " is no known key. It is kept, and has no effect." + guess);
        }
    }

    private JsonNode withIds(JsonNode node, String key) {
        if (node.isTextual() && HOLD_AN_ID.contains(key)) {
            return Json.NODES.textNode(id(node.asText()));
        }
        if (node.isArray()) {
            return Json.array().addAll(Json.list(node, item -> withIds(item, "")));
        }
        if (!node.isObject()) {
            return node;
        }
        ObjectNode copy = Json.object();
        for (Map.Entry<String, JsonNode> field : node.properties()) {
            String name = KEYED_BY_ID.contains(key) ? id(field.getKey()) : field.getKey();
            JsonNode value = field.getValue();
            boolean borrows = key.equals("arguments") && value.isTextual();
            if (copy.replace(name, DATA.contains(name) && !borrows ? value : withIds(value, borrows ? "from" : name))
                    != null) {
                faults.add(key + " has " + name + " twice");
            }
        }
        return copy;
    }

    /** Also the id in {@code cap-3.argument}. Any text can be an id, so one that the state has stays. */
    private String id(String typed) {
        String id = typed.split("\\.", 2)[0];
        return Ids.respelled(id).equals(id) || state.capabilitiesById().containsKey(id)
                ? typed
                : Ids.respelled(id) + typed.substring(id.length());
    }

    /** With the categories and capabilities as the lists that the schema knows. */
    private static JsonNode listed(ObjectNode patch) {
        ObjectNode shaped = Json.object().setAll(patch);
        Map.of(State.CATEGORIES, "name", State.CAPABILITIES, "id").forEach((list, key) -> {
            if (patch.path(list).isObject()) {
                ArrayNode items = shaped.putArray(list);
                patch.path(list).forEachEntry((name, item) -> {
                    if (item instanceof ObjectNode fields) {
                        items.addObject().<ObjectNode>setAll(fields).put(key, name);
                    }
                });
            }
        });
        return shaped;
    }
}
