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

    String domain() {
        return profile.domain();
    }
}
