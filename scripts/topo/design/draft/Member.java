package topo.design.draft;

import java.util.List;
import java.util.Set;
import topo.api.Risk;
import topo.api.survey.Profile;
import topo.api.survey.Resource;

/** A capability, with what grouping goes by. */
record Member(String id, Profile profile, Risk risk, Set<String> arguments) {
    Resource resource() {
        return profile.resource();
    }

    /** What it is about: its path's last noun, or the collection just above a detail such as a comment's pin. */
    String subject() {
        List<String> nouns = resource().nouns();
        String last = resource().noun();
        String above = nouns.get(Math.max(0, nouns.size() - 2));
        boolean detail = last.equals(Resource.singular(last)) && !above.equals(Resource.singular(above));
        return detail && nouns.size() > 2 && !above.equalsIgnoreCase(domain()) ? above : last;
    }

    String domain() {
        return profile.domain();
    }
}
