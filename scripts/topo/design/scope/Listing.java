package topo.design.scope;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import topo.api.survey.CapabilityNotes;
import topo.api.survey.Search;
import topo.base.Json;
import topo.base.text.Prose;
import topo.state.Capability;
import topo.state.State;

/**
 * Capabilities as {@code list_capabilities} prints them, a line each.
 *
 * @param more whether a search has matches beyond these
 */
public record Listing(List<Capability> capabilities, String text, boolean more) {
    private static final int MOST_HITS = 12;
    private static final int SHORTEST_PREFIX = 12;

    public static Listing of(State state) {
        return of(state.capabilities(), state);
    }

    /** By domain. The start that most of a domain's paths share is written once. */
    static Listing of(List<Capability> capabilities, State state) {
        int inScope = state.capabilities().size();
        Map<String, List<Capability>> byDomain = new LinkedHashMap<>();
        capabilities.forEach(capability -> byDomain.computeIfAbsent(capability.domain(), key -> new ArrayList<>())
                .add(capability));
        List<String> lines = new ArrayList<>(List.of(Prose.count(inScope, "capability") + " in scope"
                + (inScope > capabilities.size() ? ", these among them" : "")
                + " (id, effect, source, what it does)."));
        byDomain.forEach((domain, members) -> {
            String prefix = commonStart(members);
            lines.add(Prose.oneLine("# " + domain + legend(prefix)));
            members.forEach(member -> lines.add(line(member, prefix)));
        });
        return new Listing(capabilities, String.join("\n", lines), false);
    }

    /** The best matches in the whole API, in scope or not. Without a limit, a query gets fewer the more there are. */
    public static Listing search(List<String> queries, @Nullable Integer limit, Numbering numbering, State state) {
        Map<String, Capability> stored = state.capabilitiesById();
        Search search = new Search(numbering.survey().profiles());
        int most = limit == null ? Math.max(MOST_HITS / 2, MOST_HITS / queries.size()) : limit;
        Set<Capability> found = new LinkedHashSet<>();
        List<String> lines = new ArrayList<>();
        boolean cut = false;
        for (String query : queries) {
            List<Search.Hit> hits = search.rank(query);
            List<Capability> best = hits.stream()
                    .limit(most)
                    .map(hit -> stored.getOrDefault(numbering.id(hit.profile()), numbering.capability(hit.profile())))
                    .toList();
            String prefix = commonStart(best);
            cut |= best.size() < hits.size();
            lines.add(Prose.oneLine("# " + query
                    + (hits.isEmpty() ? ": no match. Try the API's own words." : "")
                    + (best.size() < hits.size() ? ": the best " + best.size() + " of " + hits.size() : "")
                    + legend(prefix)));
            for (Capability hit : best) {
                boolean inScope = stored.isEmpty() || stored.containsKey(hit.id());
                lines.add(
                        found.add(hit)
                                ? line(hit, prefix) + (inScope ? "" : " [not in scope]")
                                : hit.id() + " as above");
            }
        }
        lines.add(cut ? "Add --limit N for more." : "");
        return new Listing(List.copyOf(found), String.join("\n", lines), cut);
    }

    private static String legend(String prefix) {
        return prefix.isEmpty() ? "" : " (~ stands for " + prefix + ")";
    }

    public ObjectNode toJson() {
        ObjectNode json = Json.object();
        ArrayNode list = json.putArray("capabilities");
        capabilities.forEach(capability -> list.add(capability.toJson()));
        return json;
    }

    private static String line(Capability capability, String prefix) {
        String ref = capability.sourceRef();
        boolean under = !prefix.isEmpty() && (ref + "/").contains(" " + prefix + "/");

        return Prose.oneLine(
                capability.id() + " " + capability.effect() + " " + (under ? ref.replace(" " + prefix, " ~") : ref)
                        + " " + capability.phrase() + CapabilityNotes.flags(capability.notes()));
    }

    /** The start of a path that saves the most text. */
    private static String commonStart(List<Capability> members) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        for (Capability member : members) {
            String path = member.sourceRef().substring(member.sourceRef().indexOf(' ') + 1) + "/";
            for (int end = path.indexOf('/', SHORTEST_PREFIX); end > 0; end = path.indexOf('/', end + 1)) {
                counts.merge(path.substring(0, end), 1, Integer::sum);
            }
        }
        return counts.entrySet().stream()
                .filter(count -> count.getValue() > 3)
                .reduce((a, b) ->
                        b.getKey().length() * b.getValue() > a.getKey().length() * a.getValue() ? b : a)
                .map(Map.Entry::getKey)
                .orElse("");
    }
}
