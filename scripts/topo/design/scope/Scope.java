package topo.design.scope;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import topo.api.survey.Profile;
import topo.api.survey.Search;
import topo.api.survey.Survey;
import topo.base.BadInput;
import topo.base.text.Names;
import topo.state.Ids;
import topo.state.State;

/** Stores a part of the API as the state's capabilities. What the design already places or excludes stays. */
public record Scope(State state, Numbering numbering) {

    /** The operations of these domains take the place of the former scope. No domain means the whole API. */
    public void select(List<String> domains) {
        List<Profile> chosen = numbering.survey().within(domains);
        Set<String> used = new HashSet<>();
        state.categories().forEach(category -> used.addAll(category.capabilities()));
        state.exclusions().forEach(exclusion -> used.add(exclusion.id()));
        chosen.forEach(profile -> used.add(numbering.id(profile)));
        store(used, chosen);
        if (!domains.isEmpty() || numbering.survey().profiles().size() > Survey.SCOPING_LIMIT) {
            listDomains(state, numbering.survey());
            domains.forEach(state.object("domains").putArray("selected")::add);
        }
    }

    /** Adds single operations, from any domain. */
    public void include(List<String> ids) {
        store(state.capabilitiesById().keySet(), ids.stream().map(this::profile).toList());
    }

    public Profile profile(String id) {
        return numbering
                .profile(id)
                .orElseThrow(() -> new BadInput(
                        id,
                        "no operation of the API has this id.",
                        "Find the id with list_capabilities --search WORDS."));
    }

    /** Fills {@code domains.all}. Whether the tasks refer to a domain is a guess from their words, unless stated. */
    public static void listDomains(State state, Survey survey) {
        Map<String, JsonNode> stated = new HashMap<>();
        state.tree()
                .path("domains")
                .path("all")
                .forEach(domain -> stated.put(domain.path("name").asText(""), domain));
        List<String> spoken = Search.terms(state.problems() + " " + String.join(" ", state.tasks()));
        ArrayNode all = state.object("domains").putArray("all");
        survey.byDomain().forEach((name, members) -> {
            ObjectNode domain = stated.get(name) instanceof ObjectNode known ? known : all.objectNode();
            domain.put("name", name).put("endpoint_count", members.size());
            boolean referenced = !Names.words(name).isEmpty() && spoken.containsAll(Search.terms(name));
            all.add(domain.put(
                    "referenced_by_tasks", domain.path("referenced_by_tasks").asBoolean(false) || referenced));
        });
    }

    private void store(Set<String> kept, List<Profile> added) {
        Map<String, JsonNode> entries = new LinkedHashMap<>();
        for (JsonNode entry : state.items(State.CAPABILITIES)) {
            if (kept.contains(entry.path("id").asText(""))) {
                entries.put(entry.path("id").asText(""), entry);
            }
        }
        added.forEach(profile -> entries.computeIfAbsent(
                numbering.id(profile), id -> numbering.capability(profile).toJson()));
        ArrayNode list = state.tree().putArray(State.CAPABILITIES);
        entries.entrySet().stream()
                .sorted(Comparator.comparing(Map.Entry::getKey, Ids.ORDER))
                .forEach(entry -> list.add(entry.getValue()));
    }
}
