package topo.design.rules;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import topo.api.survey.Verbs;
import topo.base.cli.Finding;
import topo.base.cli.Finding.Severity;
import topo.base.text.Names;
import topo.tools.Call;
import topo.tools.Tool;
import topo.tools.Toolset;

/** A name that says which thing a tool touches, and not what the consumer wants of it. */
final class EntityName implements Rule {
    private static final Set<String> EMPTY_WORDS = Words.of("management manager handler service admin ops crud");

    @Override
    public Stream<Finding> check(Toolset design) {
        return design.tools().stream()
                .filter(EntityName::namesOnlyThings)
                .map(tool -> new Finding(
                        "entity-name",
                        Severity.WARNING,
                        tool.name(),
                        "the name is only a thing of the API.",
                        "Name the intent, as in track_shipment or settle_dispute."));
    }

    private static boolean namesOnlyThings(Tool tool) {
        Set<String> things = new HashSet<>(Words.GENERIC);
        things.addAll(EMPTY_WORDS);
        for (Call action : tool.calls()) {
            things.addAll(Words.of(
                    action.capability().entity() + " " + action.capability().domain() + " "
                            + String.join(" ", action.profile().resource().nouns())));
        }
        // In review_pull_request the first word is a thing of the API too, but as a singular before others it is a
        // verb.
        List<String> words = Names.words(tool.name());
        String first = words.get(0);
        boolean ordered = words.size() > 1
                && first.equals(Names.singular(first))
                && (Verbs.isVerb(first) || tool.calls().stream().noneMatch(action -> leadsItsPath(first, action)));
        return !ordered && things.containsAll(Words.of(tool.name()));
    }

    private static boolean leadsItsPath(String word, Call action) {
        String owners = action.capability().domain() + " "
                + action.profile().resource().nouns().get(0);
        return Words.of(owners).containsAll(Words.of(word));
    }
}
