package topo.state;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import topo.base.Json;

/** Reads and changes the part of a state that says which of the API is in scope. Entries keep their unknown keys. */
public record StoredScope(State state) {
    private static final String DOMAINS = "domains";

    /** Whether the API's domains have been listed. */
    public boolean hasDomains() {
        return !state.tree().path(DOMAINS).path("all").isEmpty();
    }

    public List<String> selectedDomains() {
        return Json.texts(state.tree().path(DOMAINS).path("selected"));
    }

    public void selectDomains(List<String> names) {
        state.object(DOMAINS).set("selected", Json.array(names));
    }

    /** Takes each domain's size. One that was said to be referenced by the tasks stays so. */
    public void listDomains(Map<String, Integer> sizes, Predicate<String> referenced) {
        Map<String, JsonNode> stated = new HashMap<>();
        state.tree()
                .path(DOMAINS)
                .path("all")
                .forEach(domain -> stated.put(domain.path("name").asText(""), domain));
        ArrayNode all = state.object(DOMAINS).putArray("all");
        sizes.forEach((name, size) -> {
            ObjectNode domain = stated.get(name) instanceof ObjectNode known ? known : Json.object();
            all.add(domain.put("name", name)
                    .put("endpoint_count", size)
                    .put(
                            "referenced_by_tasks",
                            domain.path("referenced_by_tasks").asBoolean(false) || referenced.test(name)));
        });
    }

    /** Keeps the capabilities with these ids, and adds those that are not there yet. */
    public void store(Set<String> kept, List<Capability> added) {
        Map<String, JsonNode> entries = new TreeMap<>(Ids.ORDER);
        state.items(State.CAPABILITIES).forEach(entry -> entries.put(id(entry), entry));
        entries.keySet().retainAll(kept);
        added.forEach(capability -> entries.putIfAbsent(capability.id(), capability.toJson()));
        state.tree().putArray(State.CAPABILITIES).addAll(entries.values());
    }

    /** Brings a capability from one computed form to another. What the designer has reworded stays. */
    public void update(Capability before, Capability after) {
        for (JsonNode item : state.items(State.CAPABILITIES)) {
            if (id(item).equals(after.id()) && item instanceof ObjectNode entry) {
                ObjectNode computed = before.toJson();
                after.toJson().properties().stream()
                        .filter(field -> computed.get(field.getKey()).equals(entry.get(field.getKey())))
                        .forEach(field -> entry.set(field.getKey(), field.getValue()));
                entry.put("source_ref", after.sourceRef());
            }
        }
    }

    /** Takes a capability out of the scope and the exclusions. A category keeps its id, for coverage to report. */
    public void remove(String id) {
        for (String list : List.of(State.CAPABILITIES, State.EXCLUSIONS)) {
            if (state.tree().path(list) instanceof ArrayNode entries) {
                entries.removeIf(entry -> id(entry).equals(id));
            }
        }
    }

    public void clear() {
        state.tree().remove(List.of(State.CAPABILITIES, State.EXCLUSIONS, DOMAINS));
    }

    private static String id(JsonNode entry) {
        return entry.path("id").asText("");
    }
}
