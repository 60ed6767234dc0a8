package topo.design.draft;

import java.util.Set;
import topo.api.Risk;
import topo.survey.Profile;
import topo.survey.Resource;

/** A capability, with what grouping goes by. */
record Member(String id, Profile profile, Risk risk, Set<String> arguments) {
    Resource resource() {
        return profile.resource();
    }

    /** The collection that it belongs to: its path's last plural below the domain, so that a comment's pin counts as comments. */
    String subject() {
        return resource().nouns().stream()
                .filter(noun -> !noun.equals(Resource.singular(noun)) && !noun.equalsIgnoreCase(domain()))
                .reduce((outer, inner) -> inner)
                .orElse(resource().noun());
    }

    String domain() {
        return profile.domain();
    }
}
