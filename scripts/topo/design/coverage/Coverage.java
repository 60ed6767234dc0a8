package topo.design.coverage;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import topo.base.Json;
import topo.base.text.Prose;
import topo.state.Capability;
import topo.state.Category;
import topo.state.Exclusion;
import topo.state.Ids;
import topo.state.State;

/** The coverage of one design. */
public final class Coverage {
    private final Map<String, List<String>> homes = new HashMap<>();
    private final Set<String> excluded = new HashSet<>();
    private final int categories;
    private final List<Fault> faults;

    /** One kind of fault and the ids that have it. The first word of its opening is part of the contract. */
    private record Fault(String key, String opening, List<String> ids, String remedy) {}

    public Coverage(State state) {
        List<Category> all = state.categories();
        categories = all.size();
        for (Category category : all) {
            category.capabilities()
                    .forEach(id ->
                            homes.computeIfAbsent(id, key -> new ArrayList<>()).add(category.name()));
        }
        state.exclusions().forEach(exclusion -> excluded.add(exclusion.id()));
        List<String> listed = state.capabilities().stream().map(Capability::id).toList();
        Set<String> known = new HashSet<>(listed);
        List<String> used =
                Stream.concat(homes.keySet().stream(), excluded.stream()).toList();
        List<String> unexplained = state.exclusions().stream()
                .filter(exclusion -> exclusion.reason().isBlank())
                .map(Exclusion::id)
                .toList();
        Set<String> seen = new HashSet<>();
        faults = List.of(
                new Fault(
                        "phantom",
                        "PHANTOM (placed or excluded, but no such capability)",
                        those(used, id -> !known.contains(id)),
                        "Take them out with \"unplace\", or bring them into scope with list_capabilities --include."),
                new Fault(
                        "conflict",
                        "CONFLICT (both placed and excluded)",
                        those(excluded, homes::containsKey),
                        "Settle each with \"place\" or \"exclude\"."),
                new Fault(
                        "unassigned",
                        "UNASSIGNED (in no category and not excluded)",
                        those(known, id -> !homes.containsKey(id) && !excluded.contains(id)),
                        "Give each a category with \"place\", or a reason with \"exclude\"."),
                new Fault(
                        "double_assigned",
                        "DOUBLE-ASSIGNED (listed more than once)",
                        those(homes.keySet(), id -> homesOf(id).size() > 1),
                        "Choose one category with \"place\", and record the judgment call."),
                new Fault(
                        "no_reason",
                        "NO-REASON (excluded without a reason)",
                        those(unexplained, id -> true),
                        "Give the reason with \"exclude\"."),
                new Fault(
                        "duplicate_id",
                        "DUPLICATE-ID (two capabilities share it)",
                        those(listed, id -> !seen.add(id)),
                        "Give each capability an id of its own."));
    }

    public boolean isClean() {
        return categories > 0 && faults.stream().allMatch(fault -> fault.ids().isEmpty());
    }

    /** A line for each kind of fault, naming at most so many ids; none when it is clean. */
    public List<String> problems(int most) {
        List<String> lines = new ArrayList<>();
        if (categories == 0) {
            lines.add("NO-CATEGORIES: the design has no proposed_categories yet.");
        }
        for (Fault fault : faults) {
            List<String> ids = fault.key().equals("double_assigned")
                    ? fault.ids().stream()
                            .map(id -> id + " (" + String.join(", ", homesOf(id)) + ")")
                            .toList()
                    : fault.ids();
            if (!ids.isEmpty()) {
                lines.add(fault.opening() + ": " + Prose.oneLine(Prose.some(ids, most)) + ". " + fault.remedy());
            }
        }
        return lines;
    }

    public String report(int most) {
        return isClean()
                ? "COVERAGE OK: " + homes.size() + " assigned to " + categories + " categories, " + excluded.size()
                        + " excluded"
                : String.join("\n", problems(most));
    }

    public ObjectNode toJson() {
        ObjectNode json = Json.object()
                .put("ok", isClean())
                .put("assigned", homes.size())
                .put("categories", categories)
                .put("excluded", excluded.size());
        faults.forEach(fault -> json.set(fault.key(), Json.array(fault.ids())));
        return json;
    }

    private List<String> homesOf(String id) {
        return homes.getOrDefault(id, List.of());
    }

    private static List<String> those(Collection<String> ids, Predicate<String> faulty) {
        return ids.stream().filter(faulty).distinct().sorted(Ids.ORDER).toList();
    }
}
