package topo.design.scope;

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
            state.scope().selectDomains(domains);
        }
    }

    /** Adds single operations, from any domain. */
    public void include(List<String> ids) {
        store(state.capabilitiesById().keySet(), ids.stream().map(this::profile).toList());
    }

    public Profile profile(String id) {
        return numbering
                .profile(id)
                .or(() -> numbering.profile(Ids.respelled(id)))
                .orElseThrow(() -> new BadInput(
                        id,
                        "no operation of the API has this id.",
                        "Find the id with list_capabilities --search WORDS."));
    }

    /** Fills {@code domains.all}. Whether the tasks refer to a domain is a guess from their words, unless stated. */
    public static void listDomains(State state, Survey survey) {
        List<String> spoken = Search.terms(state.problems() + " " + String.join(" ", state.tasks()));
        Map<String, Integer> sizes = new LinkedHashMap<>();
        survey.byDomain().forEach((name, members) -> sizes.put(name, members.size()));
        state.scope()
                .listDomains(sizes, name -> !Names.words(name).isEmpty() && spoken.containsAll(Search.terms(name)));
    }

    private void store(Set<String> kept, List<Profile> added) {
        state.scope().store(kept, added.stream().map(numbering::capability).toList());
    }
}
